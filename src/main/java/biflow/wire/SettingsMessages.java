package biflow.wire;

import biflow.assessment.NullModel;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The one encoding of a sweep's settings: for calls, the cluster, the store and landscape.bin. */
public final class SettingsMessages {
  private static final SweepSettings DEFAULTS = SweepSettings.defaults();
  private static final int NANOS_PER_SECOND = 1_000_000_000;
  private static final long LONGEST_LIMIT_SECONDS = Duration.ofDays(36_500).toSeconds();

  private SettingsMessages() {}

  public static biflow.v1.SweepSettings encode(SweepSettings settings) {
    var message =
        biflow.v1.SweepSettings.newBuilder()
            .setTrials(settings.trials())
            .setSeed(settings.seed())
            .setIndependent(settings.independent())
            .setMarkovTime(settings.markovTime())
            .setQuick(settings.quick())
            .setAssessment(settings.assessment())
            .setMinModuleSize(settings.minModuleSize())
            .setNullCopies(settings.nullCopies());
    settings.refinementRounds().ifPresent(message::setRefinementRounds);
    settings.nullModel().map(SettingsMessages::encode).ifPresent(message::setNullModel);
    for (NodeTypeMemory memory : settings.memories()) {
      if (isGivenByAlpha(memory)) {
        message.addAlpha(memory.alpha());
      } else {
        message.addInformation(memory.information());
      }
    }
    settings.modes().forEach(mode -> message.addModes(encode(mode)));
    settings
        .timeLimit()
        .ifPresent(
            limit ->
                message
                    .getTimeLimitBuilder()
                    .setSeconds(limit.getSeconds())
                    .setNanos(limit.getNano()));
    return message.build();
  }

  public static biflow.v1.Mode encode(Mode mode) {
    return switch (mode) {
      case HIERARCHICAL -> biflow.v1.Mode.HIERARCHICAL;
      case TWO_LEVEL -> biflow.v1.Mode.TWO_LEVEL;
    };
  }

  public static biflow.v1.NullModel encode(NullModel model) {
    return biflow.v1.NullModel.valueOf(model.name());
  }

  /**
   * Reads settings that were stored as the bytes of their message.
   *
   * @return empty if they hold a setting that only a later release knows
   */
  public static Optional<SweepSettings> fromBytes(byte[] stored)
      throws InvalidProtocolBufferException {
    var message = biflow.v1.SweepSettings.parseFrom(stored);
    boolean known =
        message.getUnknownFields().isEmpty()
            && !message.getModesList().contains(biflow.v1.Mode.UNRECOGNIZED)
            && message.getNullModel() != biflow.v1.NullModel.UNRECOGNIZED;
    return known ? Optional.of(decode(message)) : Optional.empty();
  }

  /** Fills in the defaults. A fault names its field inside {@code settings}. */
  public static SweepSettings decode(biflow.v1.SweepSettings message) {
    SweepSettings settings = DEFAULTS.withIndependent(message.getIndependent());
    List<NodeTypeMemory> memories = new ArrayList<>();
    for (int index = 0; index < message.getInformationCount(); index++) {
      String field = "settings.information[" + index + "]";
      memories.add(NodeTypeMemory.ofInformation(fraction(field, message.getInformation(index))));
    }
    for (int index = 0; index < message.getAlphaCount(); index++) {
      String field = "settings.alpha[" + index + "]";
      memories.add(NodeTypeMemory.ofAlpha(fraction(field, message.getAlpha(index))));
    }
    if (!memories.isEmpty()) {
      settings = settings.withMemories(memories);
    }
    if (message.getModesCount() > 0) {
      settings =
          settings.withModes(
              message.getModesList().stream().map(mode -> decode("settings.modes", mode)).toList());
    }
    settings = change(settings, "quick", true, s -> s.withQuick(message.getQuick()));
    if (message.hasTrials()) {
      if (message.getTrials() < 1) {
        throw new InvalidFieldException(
            "settings.trials", "is " + message.getTrials() + "; give 1 or more");
      }
      settings = settings.withTrials(message.getTrials());
    }
    if (message.hasSeed()) {
      settings = settings.withSeed(message.getSeed());
    }
    if (message.hasTimeLimit()) {
      settings = settings.withTimeLimit(timeLimit(message.getTimeLimit()));
    }
    settings =
        change(
            settings,
            "markov_time",
            message.hasMarkovTime(),
            s -> s.withMarkovTime(message.getMarkovTime()));
    settings =
        change(
            settings,
            "refinement_rounds",
            message.hasRefinementRounds(),
            s -> s.withRefinementRounds(message.getRefinementRounds()));
    settings =
        change(
            settings,
            "min_module_size",
            message.hasMinModuleSize(),
            s -> s.withMinModuleSize(message.getMinModuleSize()));
    settings =
        change(
            settings,
            "null_copies",
            message.hasNullCopies(),
            s -> s.withNullCopies(message.getNullCopies()));
    if (message.hasNullModel()) {
      settings = settings.withNullModel(decode("settings.null_model", message.getNullModel()));
    }
    return change(
        settings,
        "assessment",
        message.hasAssessment(),
        s -> s.withAssessment(message.getAssessment()));
  }

  /** Leaves the check to the settings themselves, and blames a refusal on the field. */
  private static SweepSettings change(
      SweepSettings settings, String field, boolean given, UnaryOperator<SweepSettings> change) {
    try {
      return given ? change.apply(settings) : settings;
    } catch (IllegalArgumentException refusal) {
      throw new InvalidFieldException("settings." + field, "is refused: " + refusal.getMessage());
    }
  }

  static NullModel decode(String field, biflow.v1.NullModel model) {
    return switch (model) {
      case DEGREES -> NullModel.DEGREES;
      case STRENGTHS -> NullModel.STRENGTHS;
      case SHUFFLED_WEIGHTS -> NullModel.SHUFFLED_WEIGHTS;
      default ->
          throw new InvalidFieldException(
              field,
              "is " + model + "; give DEGREES, STRENGTHS or SHUFFLED_WEIGHTS, or leave it unset");
    };
  }

  static Mode decode(String field, biflow.v1.Mode mode) {
    return switch (mode) {
      case HIERARCHICAL -> Mode.HIERARCHICAL;
      case TWO_LEVEL -> Mode.TWO_LEVEL;
      default ->
          throw new InvalidFieldException(
              field, "has " + mode + "; give HIERARCHICAL or TWO_LEVEL");
    };
  }

  /** Whether α, and not the information, is the number from which both come back exactly. */
  public static boolean isGivenByAlpha(NodeTypeMemory memory) {
    return !memory.equals(NodeTypeMemory.ofInformation(memory.information()));
  }

  /** Checks an information or a flipping rate. */
  public static double fraction(String field, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InvalidFieldException(field, "is " + value + "; give a number from 0 to 1");
    }
    return value;
  }

  private static Duration timeLimit(com.google.protobuf.Duration limit) {
    long seconds = limit.getSeconds();
    int nanos = limit.getNanos();
    if (seconds < 0
        || seconds > LONGEST_LIMIT_SECONDS
        || nanos < 0
        || nanos >= NANOS_PER_SECOND
        || (seconds == 0 && nanos == 0)) {
      throw new InvalidFieldException(
          "settings.time_limit",
          "is %s s and %s ns; give more than zero and at most 100 years, or leave it unset"
              .formatted(seconds, nanos));
    }
    return Duration.ofSeconds(seconds, nanos);
  }
}
