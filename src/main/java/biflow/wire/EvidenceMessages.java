package biflow.wire;

import biflow.assessment.Candidate;
import biflow.assessment.NullComparison;
import biflow.assessment.NullModel;
import biflow.assessment.NullRow;
import biflow.assessment.Recipe;
import biflow.assessment.Source;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Maps the parts of an assessment that say how it came to its answer. */
final class EvidenceMessages {
  private EvidenceMessages() {}

  static biflow.v1.HeldOutEvidence encode(HeldOutEvidence evidence) {
    return biflow.v1.HeldOutEvidence.newBuilder()
        .setGain(evidence.gain())
        .setStandardError(evidence.standardError())
        .setFolds(evidence.folds())
        .setLinks(evidence.links())
        .setInsideShare(evidence.insideShare())
        .setChanceShare(evidence.chanceShare())
        .build();
  }

  static biflow.v1.NullComparison encode(NullComparison comparison) {
    var message =
        biflow.v1.NullComparison.newBuilder()
            .setModel(biflow.v1.NullModel.valueOf(comparison.model().name()))
            .setCopies(comparison.copies())
            .setExtraCompression(comparison.extraCompression())
            .setNullMean(comparison.nullMean())
            .setNullStandardDeviation(comparison.nullStandardDeviation())
            .setP(comparison.p());
    comparison.z().ifPresent(message::setZ);
    return message.build();
  }

  static biflow.v1.NullRow encode(NullRow row) {
    return biflow.v1.NullRow.newBuilder()
        .setMode(SettingsMessages.encode(row.mode()))
        .setInformation(row.objective().memory().information())
        .setAlpha(row.objective().memory().alpha())
        .setMarkovTime(row.objective().markovTime())
        .setTrials(row.trials())
        .setComparison(encode(row.comparison()))
        .build();
  }

  static biflow.v1.Candidate encode(Candidate candidate) {
    return biflow.v1.Candidate.newBuilder()
        .setRecipe(encode(candidate.recipe()))
        .setModules(candidate.modules())
        .setHeldOutGain(candidate.heldOutGain())
        .setStandardError(candidate.standardError())
        .setChosen(candidate.chosen())
        .build();
  }

  static biflow.v1.PartitionSource encode(Source source) {
    return biflow.v1.PartitionSource.newBuilder()
        .setRecipe(encode(source.recipe()))
        .setSmallModulesJoined(source.smallModulesJoined())
        .setMapEquationOptimum(source.isMapEquationOptimum())
        .setLabel(source.label())
        .setSentence(source.sentence())
        .build();
  }

  private static biflow.v1.Recipe encode(Recipe recipe) {
    var message =
        biflow.v1.Recipe.newBuilder()
            .setKind(biflow.v1.Recipe.Kind.valueOf(recipe.kind().name()))
            .setLabel(recipe.label());
    recipe.cut().ifPresent(cut -> message.setCut(encode(cut)));
    recipe.resolution().ifPresent(message::setResolution);
    return message.build();
  }

  private static biflow.v1.Recipe.Cut encode(Recipe.Cut cut) {
    var message =
        biflow.v1.Recipe.Cut.newBuilder()
            .setMode(SettingsMessages.encode(cut.mode()))
            .setInformation(cut.objective().memory().information())
            .setAlpha(cut.objective().memory().alpha())
            .setMarkovTime(cut.objective().markovTime())
            .setDepth(cut.depth());
    cut.gridIndex().ifPresent(message::setGridIndex);
    return message.build();
  }

  static HeldOutEvidence decode(biflow.v1.HeldOutEvidence message) {
    return new HeldOutEvidence(
        message.getGain(),
        message.getStandardError(),
        message.getFolds(),
        message.getLinks(),
        message.getInsideShare(),
        message.getChanceShare());
  }

  static NullComparison decode(biflow.v1.NullComparison message) {
    return new NullComparison(
        decode("assessment.model", message.getModel(), NullModel.class),
        message.getCopies(),
        message.getExtraCompression(),
        message.getNullMean(),
        message.getNullStandardDeviation(),
        message.hasZ() ? OptionalDouble.of(message.getZ()) : OptionalDouble.empty(),
        message.getP());
  }

  static NullRow decode(biflow.v1.NullRow message) {
    return new NullRow(
        SettingsMessages.decode("assessment.null_rows.mode", message.getMode()),
        objective(message.getInformation(), message.getAlpha(), message.getMarkovTime()),
        message.getTrials(),
        decode(message.getComparison()));
  }

  static Candidate decode(biflow.v1.Candidate message) {
    return new Candidate(
        decode(message.getRecipe()),
        message.getModules(),
        message.getHeldOutGain(),
        message.getStandardError(),
        message.getChosen());
  }

  static Source decode(biflow.v1.PartitionSource message) {
    return new Source(decode(message.getRecipe()), message.getSmallModulesJoined());
  }

  private static Recipe decode(biflow.v1.Recipe message) {
    return new Recipe(
        message.hasCut() ? Optional.of(decode(message.getCut())) : Optional.empty(),
        message.hasResolution()
            ? OptionalDouble.of(message.getResolution())
            : OptionalDouble.empty());
  }

  private static Recipe.Cut decode(biflow.v1.Recipe.Cut message) {
    return new Recipe.Cut(
        SettingsMessages.decode("assessment.recipe.cut.mode", message.getMode()),
        objective(message.getInformation(), message.getAlpha(), message.getMarkovTime()),
        message.hasGridIndex() ? OptionalInt.of(message.getGridIndex()) : OptionalInt.empty(),
        message.getDepth());
  }

  /** The constant with the same name as the proto's. */
  static <E extends Enum<E>> E decode(String field, Enum<?> value, Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().equals(value.name()))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidFieldException(
                    field,
                    "is " + value + "; give one of " + Arrays.toString(type.getEnumConstants())));
  }

  private static Objective objective(double information, double alpha, double markovTime) {
    return new Objective(new NodeTypeMemory(information, alpha), markovTime);
  }
}
