package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, from the PATH, with a record of its console and its requests. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;
  private final Path downloads;

  Browser(Path scratch) throws IOException {
    downloads = Files.createDirectories(scratch.resolve("downloads"));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--user-data-dir=" + scratch.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
  }

  /** Opens the report in a directory, in a window of this width. */
  void open(Path directory, int width) {
    open(directory, width, 900);
  }

  void open(Path directory, int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    driver.get(directory.resolve(Report.PAGE).toUri().toString());
    awaitDrawn();
  }

  /** Waits until the page shows the point that was last chosen. */
  void awaitDrawn() {
    waitUntil(() -> all("#data-overview").isEmpty() || !all("[aria-busy=false]").isEmpty());
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  String text(String selector) {
    return one(selector).getText();
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(element -> element.getDomProperty("textContent")).toList();
  }

  /** Clicks the middle of an element, whatever lies on top of it, as a user would. */
  void click(WebElement element) {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    new Actions(driver).moveToElement(element).click().perform();
    awaitDrawn();
  }

  /** Sends keys to the element that has the focus. */
  void press(CharSequence keys) {
    new Actions(driver).sendKeys(keys).perform();
    awaitDrawn();
  }

  void search(String text) {
    one("#search").clear();
    one("#search").sendKeys(text);
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  String downloaded(String name) throws IOException {
    Path file = downloads.resolve(name);
    waitUntil(() -> Files.exists(file) && Files.size(file) > 0);
    return Files.readString(file);
  }

  /** Checks, since the last call, for console messages and for requests other than for a page. */
  void assertQuietAndOffline() throws IOException {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    int pages = 0;
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        assertThat(event.at("/params/request/url").asText()).matches("file:.*/report\\.html");
        pages++;
      }
    }
    assertThat(pages).as("requests for the page itself").isPositive();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static void waitUntil(Callable<Boolean> condition) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .atMost(Duration.ofMinutes(1))
        .until(condition);
  }

  private static File onPath(String command) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(directory -> new File(directory, command))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    command + " is not on the PATH; install chromium and chromium-driver"));
  }
}
