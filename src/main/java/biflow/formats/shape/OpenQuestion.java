package biflow.formats.shape;

import biflow.BadInputException;

/** The table cannot be read until the user settles something. The reader adds the file's name. */
public final class OpenQuestion extends BadInputException {
  private final String words;

  OpenQuestion(String words) {
    super(words);
    this.words = words;
  }

  public String words() {
    return words;
  }
}
