package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import biflow.landscape.SweepState;
import biflow.sweep.SweepSupervisor.Command;

/** A sweep supervisor's last behaviour: its end is shown only once the journal has it. */
final class LastWrite {
  private final SweepFeed feed;
  private final Runnable onSaved;
  private boolean closing;

  private LastWrite(SweepFeed feed, Runnable onSaved, boolean closing) {
    this.feed = feed;
    this.onSaved = onSaved;
    this.closing = closing;
  }

  /** While the engine is {@code closing}, a refused write is not tried again. */
  static Behavior<Command> await(
      ActorRef<JournalWriter.Command> writer,
      JournalWriter.Action write,
      SweepFeed feed,
      Runnable onSaved,
      boolean closing) {
    writer.tell(new JournalWriter.Write(write, true));
    return Behaviors.receiveMessage(new LastWrite(feed, onSaved, closing)::onCommand);
  }

  private Behavior<Command> onCommand(Command command) {
    if (command instanceof SweepSupervisor.Suspend) {
      closing = true;
    } else if (command instanceof SweepSupervisor.Saved saved && saved.last()) {
      onSaved.run();
      return Behaviors.stopped();
    } else if (command instanceof SweepSupervisor.SaveBroke broke && broke.last()) {
      feed.publish(SweepState.FAILED, broke.message());
      return Behaviors.stopped();
    } else if (command instanceof SweepSupervisor.SaveRefused refused && refused.last()) {
      if (closing) {
        return Behaviors.stopped();
      }
      feed.publish(feed.snapshot().status().state(), refused.message());
    }
    return Behaviors.same();
  }
}
