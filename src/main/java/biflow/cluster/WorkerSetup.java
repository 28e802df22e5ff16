package biflow.cluster;

import biflow.sweep.EngineSettings;
import biflow.sweep.worker.Search;

/** What a worker process offers to a server. */
record WorkerSetup(EngineSettings resources, Search.Factory searches, String version) {}
