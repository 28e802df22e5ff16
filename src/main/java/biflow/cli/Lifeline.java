package biflow.cli;

import biflow.cli.sweep.Interruption;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;

/**
 * Ties a command to the program that started it, through a pipe on standard input: a byte acts as
 * Ctrl-C, and the pipe's end, which comes however that program dies, ends the command.
 */
final class Lifeline {
  private Lifeline() {}

  static void holdIfAsked(Runnable exit) {
    if (Boolean.getBoolean("biflow.lifeline")) {
      Thread listener = new Thread(() -> listen(exit), "biflow-lifeline");
      listener.setDaemon(true);
      // An ending JVM waits 300 ms for a thread that is still reading.
      Runtime.getRuntime().addShutdownHook(new Thread(listener::interrupt));
      listener.start();
    }
  }

  private static void listen(Runnable exit) {
    try (FileChannel pipe = new FileInputStream(FileDescriptor.in).getChannel()) {
      while (pipe.read(ByteBuffer.allocate(1)) >= 0) {
        if (!Interruption.request()) {
          break;
        }
      }
    } catch (ClosedByInterruptException ending) {
      return;
    } catch (IOException ignored) {
      // A broken pipe has ended too.
    }
    exit.run();
  }
}
