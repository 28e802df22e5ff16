package biflow.sweep;

/** The engine closed before the sweep ended. The sweep can go on from its journal. */
public final class EngineClosedException extends RuntimeException {
  EngineClosedException() {
    super("the server is stopping", null, false, false);
  }
}
