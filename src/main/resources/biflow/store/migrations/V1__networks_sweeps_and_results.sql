-- Times are microseconds since 1970 in UTC. Each blob starts with the version of its layout.

CREATE TABLE network (
  id          TEXT PRIMARY KEY, -- the digest
  left_nodes  INTEGER NOT NULL,
  right_nodes INTEGER NOT NULL,
  links       INTEGER NOT NULL,
  used_at     INTEGER NOT NULL
) STRICT;

CREATE TABLE network_chunk (
  network_id TEXT NOT NULL REFERENCES network ON DELETE CASCADE,
  position   INTEGER NOT NULL,
  bytes      BLOB NOT NULL,
  PRIMARY KEY (network_id, position)
) STRICT;

CREATE TABLE sweep (
  id                TEXT PRIMARY KEY,
  request_id        TEXT UNIQUE,
  network_id        TEXT NOT NULL REFERENCES network,
  created_at        INTEGER NOT NULL UNIQUE,
  memories          TEXT NOT NULL, -- "information/alpha" pairs, between spaces
  modes             TEXT NOT NULL,
  trials            INTEGER NOT NULL,
  seed              INTEGER NOT NULL,
  independent       INTEGER NOT NULL,
  time_limit        TEXT,          -- ISO 8601
  state             TEXT NOT NULL,
  message           TEXT NOT NULL,
  trials_done       INTEGER NOT NULL,
  trials_total      INTEGER NOT NULL,
  refinements_done  INTEGER NOT NULL,
  refinements_total INTEGER NOT NULL,
  search_seconds    REAL NOT NULL,
  ended_at          INTEGER
) STRICT;

CREATE INDEX sweep_by_network ON sweep (network_id);
CREATE INDEX sweep_by_end ON sweep (ended_at);

CREATE TABLE annotation (
  sweep_id TEXT NOT NULL REFERENCES sweep ON DELETE CASCADE,
  name     TEXT NOT NULL,
  value    TEXT NOT NULL,
  PRIMARY KEY (sweep_id, name)
) STRICT;

-- Which trials and refinements have finished, as text that the engine writes and reads.
CREATE TABLE progress (
  sweep_id TEXT PRIMARY KEY REFERENCES sweep ON DELETE CASCADE,
  finished TEXT NOT NULL
) STRICT;

CREATE TABLE result (
  sweep_id              TEXT NOT NULL REFERENCES sweep ON DELETE CASCADE,
  grid_index            INTEGER NOT NULL,
  codelength            REAL NOT NULL,
  one_level_codelength  REAL NOT NULL,
  effective_module_size REAL NOT NULL,
  levels                INTEGER NOT NULL,
  top_modules           INTEGER NOT NULL,
  leaf_modules          INTEGER NOT NULL,
  trials                INTEGER NOT NULL,
  reached_best          INTEGER NOT NULL,
  shortest              REAL NOT NULL,
  mean                  REAL NOT NULL,
  longest               REAL NOT NULL,
  standard_deviation    REAL NOT NULL,
  PRIMARY KEY (sweep_id, grid_index)
) STRICT, WITHOUT ROWID;

-- The role is 'best', or 'refined' for what an unfinished round of refinement has found.
CREATE TABLE tree (
  sweep_id   TEXT NOT NULL REFERENCES sweep ON DELETE CASCADE,
  role       TEXT NOT NULL,
  grid_index INTEGER NOT NULL,
  bytes      BLOB NOT NULL,
  PRIMARY KEY (sweep_id, role, grid_index)
) STRICT;
