package biflow.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/**
 * Reads from the files under deploy/ what their platforms would start, with volumes and secrets
 * replaced by local directories.
 */
record DeployFiles(Path certificates, Path data, String token) {
  private static final Pattern VARIABLE = Pattern.compile("\\$[({](\\w+)(:\\?[^}]*)?[)}]");

  record Launch(List<String> arguments, Map<String, String> environment) {}

  /** The server's host name is what workers look up. */
  record Deployment(Launch server, Launch worker, String serverHost) {}

  Deployment compose() throws IOException {
    JsonNode services = yaml("deploy/compose.yaml").get(0).get("services");
    return new Deployment(
        service(services.get("server")), service(services.get("worker")), "server");
  }

  private Launch service(JsonNode service) {
    Map<String, String> environment = new HashMap<>();
    for (var variable : service.path("environment").properties()) {
      environment.put(
          variable.getKey(), expand(variable.getValue().asText(), Map.of("BIFLOW_TOKEN", token)));
    }
    Map<String, Path> mounts = new HashMap<>();
    for (JsonNode volume : service.get("volumes")) {
      String[] parts = volume.asText().split(":", -1);
      mounts.put(
          parts[1],
          parts[0].equals("data") ? data : certificates.resolve(parts[0].replace("./certs/", "")));
    }
    return container(service.get("command"), environment, mounts);
  }

  Deployment kubernetes(String podIp) throws IOException {
    List<JsonNode> server = yaml("deploy/kubernetes/server.yaml");
    JsonNode headless = server.get(1);
    JsonNode pod = server.get(2).at("/spec/template");
    assertThat(headless.at("/spec/clusterIP").asText()).isEqualTo("None");
    for (JsonNode service : server.subList(0, 2)) {
      assertThat(service.at("/spec/selector")).isEqualTo(pod.at("/metadata/labels"));
    }
    JsonNode worker = yaml("deploy/kubernetes/worker.yaml").get(0).at("/spec/template");
    return new Deployment(
        pod(pod.get("spec"), podIp),
        pod(worker.get("spec"), podIp),
        headless.at("/metadata/name").asText());
  }

  private Launch pod(JsonNode pod, String podIp) {
    Map<String, Path> volumes = new HashMap<>(Map.of("data", data));
    for (JsonNode volume : pod.get("volumes")) {
      String role = volume.at("/secret/secretName").asText().replaceAll("biflow-(.*)-tls", "$1");
      volumes.put(volume.get("name").asText(), certificates.resolve(role));
    }
    JsonNode container = pod.at("/containers/0");
    Map<String, Path> mounts = new HashMap<>();
    for (JsonNode mount : container.get("volumeMounts")) {
      mounts.put(mount.get("mountPath").asText(), volumes.get(mount.get("name").asText()));
    }
    Map<String, String> sources = Map.of("status.podIP", podIp, "biflow-token", token);
    Map<String, String> environment = new HashMap<>();
    for (JsonNode variable : container.get("env")) {
      String source =
          variable.at("/valueFrom/fieldRef/fieldPath").asText()
              + variable.at("/valueFrom/secretKeyRef/name").asText();
      environment.put(variable.get("name").asText(), sources.get(source));
    }
    return container(container.get("args"), environment, mounts);
  }

  private static Launch container(
      JsonNode command, Map<String, String> environment, Map<String, Path> mounts) {
    List<String> arguments = new ArrayList<>();
    for (JsonNode word : command) {
      String argument = expand(word.asText(), environment);
      Matcher path = Pattern.compile("(.*=)(/\\w+)(.*)").matcher(argument);
      if (path.matches()) {
        assertThat(mounts).containsKey(path.group(2));
        argument = path.group(1) + mounts.get(path.group(2)) + path.group(3);
      }
      arguments.add(argument);
    }
    return new Launch(arguments, environment);
  }

  Deployment systemd() throws IOException {
    return new Deployment(unit("server"), unit("worker"), "biflow.example.org");
  }

  private Launch unit(String role) throws IOException {
    Map<String, String> environment = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("deploy/systemd/" + role + ".env"))) {
      String[] parts = line.split("=", -1);
      if (parts.length == 2) {
        environment.put(parts[0], parts[0].equals("BIFLOW_TOKEN") ? token : parts[1]);
      }
    }
    environment.put("CREDENTIALS_DIRECTORY", certificates.resolve(role).toString());
    environment.put("STATE_DIRECTORY", data.toString());
    String unit = Files.readString(Path.of("deploy/systemd/biflow-" + role + ".service"));
    Matcher start =
        Pattern.compile("ExecStart=/usr/bin/env biflow (.*)").matcher(unit.replace("\\\n", " "));
    assertThat(start.find()).isTrue();
    return new Launch(
        Pattern.compile(" +")
            .splitAsStream(start.group(1))
            .map(w -> expand(w, environment))
            .toList(),
        environment);
  }

  private static String expand(String text, Map<String, String> variables) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(variables.get(name.group(1)), name.group())));
  }

  private static List<JsonNode> yaml(String file) throws IOException {
    List<JsonNode> documents = new ArrayList<>();
    for (Object document : new Yaml().loadAll(Files.readString(Path.of(file)))) {
      documents.add(new ObjectMapper().valueToTree(document));
    }
    return documents;
  }
}
