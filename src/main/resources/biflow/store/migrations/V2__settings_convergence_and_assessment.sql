-- A biflow.v1.SweepSettings message. Only a sweep without one has its settings in the columns from
-- memories to time_limit; any other leaves those empty or 0.
ALTER TABLE sweep ADD COLUMN settings BLOB;
ALTER TABLE sweep ADD COLUMN assessment_seconds REAL NOT NULL DEFAULT 0;

ALTER TABLE result ADD COLUMN rounds INTEGER NOT NULL DEFAULT 0;
ALTER TABLE result ADD COLUMN last_gain REAL NOT NULL DEFAULT 0;

-- A tree may also have the role 'challenger': a trial that is shorter than its point's best.

-- What each probe of an unfinished assessment has found.
CREATE TABLE finding (
  sweep_id TEXT NOT NULL REFERENCES sweep ON DELETE CASCADE,
  probe    INTEGER NOT NULL,
  bytes    BLOB NOT NULL,
  PRIMARY KEY (sweep_id, probe)
) STRICT;

-- A finished assessment, as its biflow.v1.Assessment messages.
CREATE TABLE assessment_piece (
  sweep_id TEXT NOT NULL REFERENCES sweep ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes    BLOB NOT NULL,
  PRIMARY KEY (sweep_id, position)
) STRICT;
