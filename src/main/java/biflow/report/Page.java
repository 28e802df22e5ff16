package biflow.report;

import static biflow.report.Labels.escapeHtml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import biflow.landscape.Landscape;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fills the template of report.html. */
final class Page {
  private Page() {}

  /**
   * Writes the page.
   *
   * @param dataBudget the bytes that its data may take
   */
  static void write(
      Landscape landscape,
      RunDescription run,
      StableRanges ranges,
      int dataBudget,
      OutputStream out)
      throws IOException {
    Narrative narrative = new Narrative(landscape, ranges);
    Answer answer = new Answer(landscape);
    List<String> methods = new Methods(landscape, run, narrative).paragraphs();
    Map<String, String> slots = new HashMap<>();
    slots.put("source", escapeHtml(Labels.shown(run.source())));
    slots.put("size", escapeHtml(narrative.size()));
    slots.put("incompleteness", narrative.incompleteness());
    slots.put("answer", AnswerCard.html(answer));
    slots.put(
        "origin",
        answer.recommendation().map(found -> prose(found.source().sentence())).orElse(""));
    slots.put("caution", narrative.caution());
    slots.put("finding", prose(narrative.finding()));
    slots.put("nullFinding", prose(answer.nullFinding().orElse("")));
    slots.put("advice", prose(Trust.advice(landscape).orElse("")));
    slots.put("methods", elements("p", methods));
    slots.put("references", elements("li", Methods.references(methods)));
    slots.put("digest", landscape.network().digest());
    slots.put("data", "");
    slots.put("omissions", "");
    if (!landscape.points().isEmpty()) {
      PageData data = new PageData(landscape, run, ranges, dataBudget);
      slots.put("data", data.html());
      slots.put("omissions", escapeHtml(narrative.omissions(data.listedNodes())));
    }
    String library = PageAssets.library();
    String script = PageAssets.script();
    slots.put("library", library);
    slots.put("script", script);
    slots.put("allowedScripts", policyHash(library) + " " + policyHash(script));
    slots.put("style", PageAssets.style());
    fill(PageAssets.template(), slots, out);
  }

  private static String prose(String text) {
    return escapeHtml(text).replace(" = ", "&nbsp;=&nbsp;");
  }

  private static String elements(String tag, List<String> texts) {
    return texts.stream()
        .map(text -> "<%1$s>%2$s</%1$s>".formatted(tag, escapeHtml(text)))
        .collect(joining());
  }

  // One pass, so that text which looks like a slot is never filled in its turn.
  private static void fill(String template, Map<String, String> slots, OutputStream out)
      throws IOException {
    int done = 0;
    for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", done)) {
      int close = template.indexOf("}}", open);
      String slot = template.substring(open + 2, close);
      out.write(template.substring(done, open).getBytes(UTF_8));
      out.write(Objects.requireNonNull(slots.get(slot), slot).getBytes(UTF_8));
      done = close + 2;
    }
    out.write(template.substring(done).getBytes(UTF_8));
    out.flush();
  }

  // The content security policy lets only these scripts run, and lets the page load nothing.
  private static String policyHash(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
