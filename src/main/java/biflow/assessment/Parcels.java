package biflow.assessment;

import biflow.assessment.Recipe.Cut;
import biflow.assessment.comparison.Agreement;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.assessment.prediction.PartitionShape;
import biflow.assessment.prediction.Prediction;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Packs and unpacks probes and findings. A change here needs a new {@link Assessor#VERSION}. */
final class Parcels {
  private static final int PREDICT = 0;
  private static final int REBUILD = 1;
  private static final int RESAMPLE = 2;
  private static final int COMPRESS = 3;
  private static final int ABSENT = -1;

  private Parcels() {}

  static Parcel pack(Probe probe) {
    List<Double> numbers = new ArrayList<>();
    List<int[]> labels = new ArrayList<>();
    if (probe instanceof Probe.Predict predict) {
      add(numbers, PREDICT);
      predict.recipes().forEach(recipe -> add(numbers, recipe));
    } else if (probe instanceof Probe.Rebuild rebuild) {
      add(numbers, REBUILD);
      add(numbers, rebuild.recipe());
      rebuild.cutModules().ifPresent(labels::add);
    } else if (probe instanceof Probe.Resample resample) {
      add(numbers, RESAMPLE);
      add(numbers, resample.recipe());
      add(numbers, resample.from(), resample.to());
      labels.add(resample.modules());
    } else if (probe instanceof Probe.Compress compress) {
      add(numbers, COMPRESS, compress.forVerdict() ? 1 : 0, compress.from(), compress.to());
    }
    return new Parcel(numbers, labels);
  }

  static Probe probe(Parcel parcel) {
    Iterator<Double> numbers = parcel.numbers().iterator();
    int kind = whole(numbers);
    return switch (kind) {
      case PREDICT -> {
        List<Recipe> recipes = new ArrayList<>();
        while (numbers.hasNext()) {
          recipes.add(recipe(numbers));
        }
        yield new Probe.Predict(recipes);
      }
      case REBUILD -> new Probe.Rebuild(recipe(numbers), parcel.labels().stream().findFirst());
      case RESAMPLE ->
          new Probe.Resample(recipe(numbers), modules(parcel), whole(numbers), whole(numbers));
      case COMPRESS -> new Probe.Compress(whole(numbers) == 1, whole(numbers), whole(numbers));
      default -> throw new IllegalArgumentException("unknown kind of probe: " + kind);
    };
  }

  static Parcel packPredictions(List<Prediction> predictions) {
    List<Double> numbers = new ArrayList<>();
    for (Prediction prediction : predictions) {
      HeldOutEvidence evidence = prediction.evidence();
      PartitionShape shape = prediction.shape();
      add(numbers, evidence.gain(), evidence.standardError(), evidence.folds(), evidence.links());
      add(numbers, evidence.insideShare(), evidence.chanceShare(), prediction.effectiveLinks());
      add(numbers, shape.modules(), shape.loneShare(), shape.coarseness(), shape.modularity());
    }
    return new Parcel(numbers, List.of());
  }

  static List<Prediction> predictions(List<Parcel> findings) {
    Iterator<Double> in = Arrays.stream(numbers(findings)).iterator();
    List<Prediction> predictions = new ArrayList<>();
    while (in.hasNext()) {
      predictions.add(
          new Prediction(
              new HeldOutEvidence(in.next(), in.next(), whole(in), whole(in), in.next(), in.next()),
              in.next(),
              new PartitionShape(in.next(), in.next(), in.next(), in.next())));
    }
    return predictions;
  }

  static Parcel packModules(int[] modules) {
    return new Parcel(List.of(), List.of(modules));
  }

  static int[] modules(Parcel parcel) {
    return parcel.labels().get(0);
  }

  static Parcel packAgreements(List<Agreement> agreements) {
    List<int[]> labels = new ArrayList<>();
    for (Agreement agreement : agreements) {
      labels.add(words(agreement.absent()));
      labels.add(words(agreement.moved()));
    }
    return new Parcel(List.of(), labels);
  }

  static List<Agreement> agreements(List<Parcel> findings) {
    Iterator<int[]> in = findings.stream().flatMap(parcel -> parcel.labels().stream()).iterator();
    List<Agreement> agreements = new ArrayList<>();
    while (in.hasNext()) {
      agreements.add(new Agreement(bits(in.next()), bits(in.next())));
    }
    return agreements;
  }

  static Parcel packNumbers(double[] numbers) {
    return new Parcel(Arrays.stream(numbers).boxed().toList(), List.of());
  }

  static double[] numbers(List<Parcel> findings) {
    return findings.stream()
        .flatMap(parcel -> parcel.numbers().stream())
        .mapToDouble(n -> n)
        .toArray();
  }

  private static void add(List<Double> numbers, double... values) {
    Arrays.stream(values).forEach(numbers::add);
  }

  private static void add(List<Double> numbers, Recipe recipe) {
    add(numbers, recipe.resolution().orElse(ABSENT));
    add(numbers, recipe.cut().map(cut -> cut.mode() == Mode.TWO_LEVEL ? 1 : 0).orElse(ABSENT));
    recipe
        .cut()
        .ifPresent(
            cut -> {
              NodeTypeMemory memory = cut.objective().memory();
              add(numbers, memory.information(), memory.alpha(), cut.objective().markovTime());
              add(numbers, cut.gridIndex().orElse(ABSENT), cut.depth());
            });
  }

  private static Recipe recipe(Iterator<Double> in) {
    double resolution = in.next();
    int mode = whole(in);
    return new Recipe(
        mode == ABSENT
            ? Optional.empty()
            : Optional.of(cut(mode == 1 ? Mode.TWO_LEVEL : Mode.HIERARCHICAL, in)),
        resolution == ABSENT ? OptionalDouble.empty() : OptionalDouble.of(resolution));
  }

  private static Cut cut(Mode mode, Iterator<Double> in) {
    Objective objective = new Objective(new NodeTypeMemory(in.next(), in.next()), in.next());
    int index = whole(in);
    return new Cut(
        mode, objective, index == ABSENT ? OptionalInt.empty() : OptionalInt.of(index), whole(in));
  }

  private static int whole(Iterator<Double> in) {
    return in.next().intValue();
  }

  private static int[] words(BitSet bits) {
    int[] words = new int[(bits.length() + Integer.SIZE - 1) / Integer.SIZE];
    bits.stream().forEach(bit -> words[bit / Integer.SIZE] |= 1 << (bit % Integer.SIZE));
    return words;
  }

  private static BitSet bits(int[] words) {
    BitSet bits = new BitSet();
    IntStream.range(0, words.length * Integer.SIZE)
        .filter(bit -> (words[bit / Integer.SIZE] >>> (bit % Integer.SIZE) & 1) == 1)
        .forEach(bits::set);
    return bits;
  }
}
