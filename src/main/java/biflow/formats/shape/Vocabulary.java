package biflow.formats.shape;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the usual words in headers mean. They are one kind of evidence beside the cells themselves:
 * a table whose header has none of them is still read.
 */
public final class Vocabulary {
  /** What the names of a link list's two columns say about its nodes. */
  enum Ends {
    UNNAMED,
    /** Such as source and target, or predator and prey. */
    ONE_KIND,
    /** Such as plant and bee, or any two words that are not known to be of one kind. */
    TWO_KINDS
  }

  /** Names that give the two ends of a link, the left one first. */
  static final List<List<String>> PAIRS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("left", "right"),
          List.of("lower", "higher"),
          List.of("row", "col"),
          List.of("row", "column"));

  private static final int LONGEST_HEADING = 60;
  private static final int SPACES_IN_PROSE = 4;

  private static final Set<String> WEIGHTS =
      words(
          """
          weight w wt value val count cnt n num number freq frequency visit rating score star amount
          quantity qty abundance strength interaction int play playcount times occurrence intensity
          rate click view purchase gewicht anzahl wert haufigkeit poids valeur frequence peso valor
          cantidad frecuencia frequencia visita antal vikt aantal
          """);
  private static final Set<String> IDS =
      words("id uid idx code key isbn asin sku userid itemid movieid nodeid pid uuid");
  private static final Set<String> ASIDES =
      words(
          """
          time timestamp ts date datetime day month year week hour created updated note remark
          comment description reference citation url doi lat latitude lon lng longitude elevation
          altitude datum jahr zeit bemerkung fecha ano annee
          """);
  private static final Set<String> THINGS =
      words(
          """
          source target from to src dst dest destination origin left right lower higher top bottom
          row col column node vertex mode type name label title level var v x ego alter head tail
          subject object first second side set entity feature attribute sp spp species taxon taxa
          genus family plant flower floral pollinator visitor insect bee animal bird ant host parasite
          parasitoid predator prey consumer resource herbivore frugivore disperser seed fruit tree
          fungus fungi virus phage bacteria microbe otu asv site plot sample station location island
          habitat locality transect scientific common latin user item product customer client buyer
          seller shop store order basket invoice movie film actor actress cast book reader song track
          artist album playlist listener game player team tag hashtag post page topic thread forum
          video channel word term document doc keyword category author paper article publication
          journal researcher project developer contributor repo repository package person people
          individual member participant woman women event meeting group club organisation organization
          org company firm board director employee employer institution affiliation venue student
          course class school teacher country city region industry sector bank investor fund donor
          recipient candidate voter legislator bill committee party patient doctor hospital gene
          protein drug disease compound pathway cell recipe ingredient dish skill job occupation
          program library software character comic pflanze besucher bestauber art wirt tier kunde produkt verein planta
          polinizador visitante especie espece plante pollinisateur usuario utilisateur producto nome
          nom hospedero hospedeiro parasito sitio
          """);
  private static final Set<String> VAGUE =
      words(
          "node vertex mode type name label title level var v x col column side set top first second group y u i j a b");
  private static final Set<String> RELATIONS =
      words(
          """
          source target from to src dst dest destination origin ego alter head tail predator prey
          consumer resource sender receiver follower followee citing cited parent child regulator
          winner loser node vertex interactor
          """);
  private static final Set<String> ACQUAINTANCES =
      words(
          "friend neighbor neighbour partner contact opponent follower follows knows cites coauthor");
  private static final Set<String> TITLES =
      words(
          """
          survey census data dataset study table result record report summary season fieldwork sample
          sampling network visit list export version update updated spring summer autumn fall winter
          """);
  private static final Set<String> FILLERS = words("of the no nr sum total per");
  private static final Set<String> TOTALS =
      words(
          """
          total tot totale totaal totalt totaux totais totales sum summe summa suma soma somme gesamt
          gesamtergebnis insgesamt subtotal rowsum colsum razem \u0438\u0442\u043e\u0433\u043e
          \u0432\u0441\u0435\u0433\u043e \u5408\u8ba1 \u5408\u8a08 \u603b\u8ba1
          """);
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(nums?|numbers?|no|nr|n|frequency|freq) of .*|(\\S+ )?(abundances?|richness)|.* (sampled|examined)"
              + "|sample sizes?|sampling effort|mean|average");
  private static final Pattern CAPTION =
      Pattern.compile(
          "(tab(\\.|le|leau|la|ela|el|elle?|ella)|appendix|supplement|fig(\\.|ure)|sheet|data(set)?)"
              + " [a-z]?\\d[\\d.]*[a-z]?[.:]?");
  private static final Pattern SPECIES = Pattern.compile("\\p{Lu}\\p{Ll}{2,}[ _.]\\p{Ll}{3,}");
  private static final Set<String> COUNTERS =
      Set.of("", "x", "no", "nr", "id", "index", "row", "unnamed", "rowid", "row names", "number");

  private Vocabulary() {}

  /** The words of a heading in lower case, without accents and digits. */
  static List<String> wordsOf(String heading) {
    List<String> words = new ArrayList<>();
    if (heading.length() > LONGEST_HEADING) {
      return words;
    }
    StringBuilder word = new StringBuilder();
    int previous = ' ';
    for (int letter :
        (Normalizer.normalize(heading, Normalizer.Form.NFKD) + " ").codePoints().toArray()) {
      if (isAccent(letter)) {
        continue;
      }
      boolean hump = Character.isLowerCase(previous) && Character.isUpperCase(letter);
      // "pH" is one word.
      if (!Character.isLetter(letter) || (hump && !(letter == 'H' && "p".contentEquals(word)))) {
        words.add(Text.lower(word.toString()));
        word.setLength(0);
      }
      if (Character.isLetter(letter)) {
        word.appendCodePoint(letter);
      }
      previous = letter;
    }
    words.removeIf(String::isEmpty);
    return words;
  }

  static String firstWord(String heading) {
    List<String> words = wordsOf(heading);
    return words.isEmpty() ? "" : words.get(0);
  }

  static String plain(String heading) {
    return String.join(" ", wordsOf(heading));
  }

  static boolean isWeight(String heading) {
    return mentions(heading, WEIGHTS)
        && !isId(heading)
        && !isAside(heading)
        && !isThing(lastWord(heading));
  }

  static boolean isId(String heading) {
    return IDS.contains(lastWord(heading)) || plain(heading).startsWith("id ");
  }

  /** Whether a column of this name tells when or how a link was seen, and so is no part of it. */
  static boolean isAside(String heading) {
    return wordsOf(heading).stream().anyMatch(word -> !word.equals("times") && has(ASIDES, word));
  }

  /** Whether a column of this name holds nodes. */
  static boolean isSide(String heading) {
    return isId(heading) || (isThing(lastWord(heading)) && !mentions(heading, WEIGHTS));
  }

  /** Whether it names one thing of some sort, as "product" does and "products" or "node" do not. */
  static boolean namesOneThing(String heading) {
    String last = lastWord(heading);
    return isSide(heading) && THINGS.contains(last) && !VAGUE.contains(last);
  }

  /** Whether it names several things, so that its numbers count them. */
  static boolean isPlural(String heading) {
    return isThing(lastWord(heading)) && !THINGS.contains(lastWord(heading));
  }

  static Ends ends(String left, String right) {
    String one = stem(left);
    String other = stem(right);
    if (mentions(left, RELATIONS) ? mentions(right, RELATIONS) : has(ACQUAINTANCES, other)) {
      return Ends.ONE_KIND;
    } else if (one.isEmpty() || other.isEmpty()) {
      return Ends.UNNAMED;
    }
    return one.equals(other) ? Ends.ONE_KIND : Ends.TWO_KINDS;
  }

  /** Whether it has a word that titles have. */
  static boolean isTitle(String words) {
    return mentions(words, TITLES);
  }

  /** Whether it is two words like "Apis mellifera", and no heading. */
  static boolean isSpeciesName(String cell) {
    return SPECIES.matcher(cell).matches()
        && wordsOf(cell).stream().noneMatch(Vocabulary::isHeading);
  }

  /** Whether every word is one that headers use. */
  public static boolean isHeading(String cell) {
    List<String> words = wordsOf(cell);
    return !words.isEmpty()
        && words.stream()
            .allMatch(
                word ->
                    isThing(word)
                        || has(WEIGHTS, word)
                        || has(IDS, word)
                        || has(ASIDES, word)
                        || FILLERS.contains(word));
  }

  public static boolean isTotal(String name) {
    List<String> words = wordsOf(name);
    return words.equals(List.of("all"))
        || (!words.isEmpty()
            && words.size() <= 4
            && (has(TOTALS, words.get(0)) || has(TOTALS, words.get(words.size() - 1))));
  }

  /**
   * Whether a row or column of this name describes the nodes of a matrix and is not one of them.
   */
  public static boolean isSummary(String name) {
    return SUMMARY.matcher(plain(name)).matches() && name.chars().noneMatch(Character::isDigit);
  }

  /** Whether two words number a table in a paper, as "Table S1:" does. */
  static boolean isCaption(String words) {
    return CAPTION.matcher(Text.lower(words)).matches();
  }

  /** Whether a column of this name may just number the rows. */
  static boolean isCounter(String heading) {
    return COUNTERS.contains(plain(heading)) && Decimals.whole(heading) < 0;
  }

  /** Whether a cell that stands alone in its row reads like a note rather than a name. */
  public static boolean isProse(String cell) {
    boolean marked = cell.startsWith("*") || cell.startsWith("(");
    boolean colon = cell.contains(": ") || cell.endsWith(":");
    return marked || colon || cell.chars().filter(c -> c == ' ').count() >= SPACES_IN_PROSE;
  }

  // What is left of "protein_a", "user id 2" or "Var1" to say what the nodes are.
  private static String stem(String heading) {
    List<String> words = wordsOf(heading);
    words.removeIf(
        word -> IDS.contains(word) || (VAGUE.contains(word) && !RELATIONS.contains(word)));
    return String.join(" ", words);
  }

  private static boolean isAccent(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private static boolean isThing(String word) {
    return has(THINGS, word);
  }

  private static String lastWord(String heading) {
    List<String> words = wordsOf(heading);
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  static boolean mentions(String heading, Set<String> meaning) {
    return wordsOf(heading).stream().anyMatch(word -> has(meaning, word));
  }

  private static boolean has(Set<String> meaning, String word) {
    return meaning.contains(word)
        || (word.length() > 3
            && word.endsWith("s")
            && meaning.contains(word.substring(0, word.length() - 1)));
  }

  static Set<String> words(String text) {
    return Set.copyOf(List.of(text.strip().split("\\s+", -1)));
  }
}
