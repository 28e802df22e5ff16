package biflow.formats.shape;

import java.util.List;
import java.util.Set;

/** The words for what is noted about a sample or a record, beside the nodes and their links. */
final class SampleWords {
  /** Hardly ever the name of a node. */
  private static final Set<String> MEASURES =
      Vocabulary.words(
          """
          depth temperature temp ph salinity elevation elev altitude latitude longitude lat lon lng
          easting northing utm moisture humidity precipitation precip rainfall conductivity turbidity
          slope aspect effort bmi tiefe temperatur hohe profondeur profundidad temperatura altitud
          latitud longitud
          """);

  /** Also ordinary words, which a matrix of terms has as nodes. */
  private static final Set<String> ORDINARY =
      Vocabulary.words(
          """
          year yr month day week date time hour minute duration age area size height length width
          distance dist alt long cover canopy light rain wind oxygen nitrogen carbon soil volume
          price cost discount n reads sampled examined trapped surveyed jahr annee ano
          """);

  /** The classes that samples fall into. */
  private static final Set<String> CLASSES =
      Vocabulary.words(
          """
          treatment trt treat condition habitat management season sex gender batch dose status
          behandlung traitement tratamiento tratamento
          """);

  /** What is numbered rather than counted. */
  private static final Set<String> NUMBERED =
      Vocabulary.words(
          """
          plot subplot site transect replicate rep block round station quadrat sample trap layer rank
          position row line record serial seq sequence index zip postcode episode chapter semester
          quarter period wave session trial season obs observation run
          """);

  private static final Set<String> NUMBER = Vocabulary.words("number num no nr");
  private static final Set<String> DURATIONS =
      Vocabulary.words(
          "seconds secs minutes mins hours hrs days nights weeks months years duration");
  private static final Set<String> SPENT = Vocabulary.words("spent total play watch dwell min sec");
  private static final Set<String> QUALIFIERS =
      Vocabulary.words("mean max min total water air of per sample sampling survey host hosts");

  private static final Set<String> UNITS =
      Vocabulary.words("m cm mm km ha g mg kg l ml c deg h min yr n ind count counts ppm psu");

  private SampleWords() {}

  /** Such as "mg/l", "%" or "-". */
  static boolean isUnit(String cell) {
    return UNITS.containsAll(Vocabulary.wordsOf(cell));
  }

  static boolean namesMeasure(String name) {
    return Vocabulary.mentions(name, MEASURES);
  }

  static boolean namesClass(String name) {
    return Vocabulary.mentions(name, CLASSES);
  }

  /** Whether it names a measure, or would if it were not also an ordinary word. */
  static boolean mayNameMeasure(String name) {
    return namesMeasure(name) || Vocabulary.mentions(name, ORDINARY);
  }

  /** Whether it says nothing but what was noted, as "Depth (m)" does and "Day gecko" does not. */
  static boolean namesNothingElse(String name) {
    return !Spelling.of(name).digits()
        && Vocabulary.wordsOf(name).stream()
            .allMatch(
                word ->
                    mayNameMeasure(word)
                        || namesClass(word)
                        || QUALIFIERS.contains(word)
                        || UNITS.contains(word));
  }

  /** Such as "plot", "replicate" or "record no.", but not "plots", which may be a count. */
  static boolean namesNumbering(String name) {
    List<String> words = Vocabulary.wordsOf(name);
    int last = words.size() - 1;
    int noun = last > 0 && NUMBER.contains(words.get(last)) ? last - 1 : last;
    boolean counted = noun > 0 && Vocabulary.isWeight(words.get(0));
    return noun >= 0 && NUMBERED.contains(words.get(noun)) && !counted;
  }

  /** Such as "hours" or "time spent", but not "hour", which tells when. */
  static boolean namesDuration(String name) {
    List<String> words = Vocabulary.wordsOf(name);
    return words.stream().anyMatch(DURATIONS::contains)
        || (words.contains("time") && words.stream().anyMatch(SPENT::contains));
  }
}
