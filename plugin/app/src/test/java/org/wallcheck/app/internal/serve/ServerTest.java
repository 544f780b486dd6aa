package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ServerTest {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @TempDir
    Path temporary;

    private volatile Instant now = Instant.parse("2030-01-01T12:00:00Z");
    private final Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
    private Server server;

    @BeforeEach
    void start() throws IOException {
        server = Fixtures.serve(Fixtures.LIMITS, temporary, clock);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void oneCallChecksAModelAndNamesItsOutputs() throws Exception {
        HttpResponse<String> job = post(Form.shed("../../shed.ifc"));

        assertThat(job.statusCode()).isEqualTo(200);
        assertThat(job.body())
                .contains("\"verdict\" : \"PASS\"", "\"PASS\" : 2", "\"expires\" : \"2030-01-01T13:00:00Z\"");
        assertThat(get(url(job) + "/files/shed-checked.ifc").body()).contains("Wallcheck_Result");
        assertThat(namesIn(url(job) + "/files/wallcheck-results.zip"))
                .containsExactlyInAnyOrder(
                        "result.json", "report.html", "issues.bcf", "foundation-loads.csv", "shed-checked.ifc");
        assertThat(Fixtures.storedFiles(temporary))
                .as("the uploads go as soon as they are checked")
                .hasSize(5);
    }

    @Test
    void typedLoadsWinOverTheSettingsFileAndZippedModelsAreRead() throws Exception {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("shed.ifc"));
            zip.write(Fixtures.shed().bytes());
        }
        Form form = new Form()
                .field("imposed", "3,5")
                .file("model", "shed.ifczip", zipped.toByteArray())
                .file("settings", "shed.toml", Form.utf8(Fixtures.SHED_SETTINGS));

        // 24 m² at 3.5 kN/m².
        assertThat(get(url(post(form)) + "/files/result.json").body())
                .containsPattern("\"imposed\"\\s*:\\s*\\{\\s*\"applied\"\\s*:\\s*84(\\.0+)?,");
    }

    @Test
    void aFurtherRoundNeedsAKeptUploadAndTakesItsSettingsOver() throws Exception {
        String gone = url(post(Form.shed("shed.ifc"))).substring(Routes.JOBS.length() + 1);
        assertThat(post(new Form().field("after", gone)).statusCode()).isEqualTo(409);

        String first = url(post(Form.shed("shed.ifc").field("keep", "true").field("snow", "2")));
        String second = url(post(new Form()
                .field("after", first.substring(Routes.JOBS.length() + 1))
                .field("imposed", "3")));

        assertThat(get(second + "/files/settings.toml").body()).contains("snow = 2.0", "imposed = 3.0", "fk = 8.0");
        send(request(second).DELETE());
        assertThat(get(first).statusCode()).as("every round holds the model").isEqualTo(404);
    }

    @Test
    void aJobGivesOnlyItsOwnFilesAndNothingListsTheJobs() throws Exception {
        String first = url(post(Form.shed("first.ifc")));
        String second = url(post(Form.shed("second.ifc")));

        assertThat(first).matches("/api/jobs/[0-9a-f]{32}").isNotEqualTo(second);
        assertThat(get(first + "/files/first-checked.ifc").statusCode()).isEqualTo(200);
        assertThat(get(second + "/files/first-checked.ifc").statusCode()).isEqualTo(404);
        assertThat(get(second + "/files/..%2F..%2F" + Workspace.LOCK).statusCode())
                .isEqualTo(404);
        assertThat(get("/api/jobs/" + "0".repeat(32)).statusCode()).isEqualTo(404);
        assertThat(get("/api/jobs").statusCode()).isEqualTo(405);
    }

    @Test
    void resultsGoWhenDeletedWhenExpiredAndWhenTheServerStops() throws Exception {
        String deleted = url(post(Form.shed("shed.ifc")));
        assertThat(send(request(deleted).DELETE()).statusCode()).isEqualTo(204);
        assertThat(get(deleted).statusCode()).isEqualTo(404);
        assertThat(Fixtures.storedFiles(temporary)).isEmpty();

        String expiring = url(post(Form.shed("shed.ifc")));
        now = now.plus(Duration.ofMinutes(59));
        assertThat(get(expiring).statusCode()).isEqualTo(200);
        now = now.plus(Duration.ofMinutes(2));
        assertThat(get(expiring).statusCode()).isEqualTo(404);
        assertThat(Fixtures.storedFiles(temporary)).isEmpty();

        post(Form.shed("shed.ifc"));
        server.close();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aNewServerRemovesTheFolderOfAKilledOneButNotOfALiveOne() throws Exception {
        Path killed = Files.createDirectory(temporary.resolve(Workspace.PREFIX + "killed"));
        Files.writeString(killed.resolve(Workspace.LOCK), "-");
        String live = url(post(Form.shed("shed.ifc")));

        Workspace.open(temporary).close();

        assertThat(killed).doesNotExist();
        assertThat(get(live + "/files/result.json").statusCode()).isEqualTo(200);
    }

    @Test
    void anUnusableModelGetsItsCauseAndNoPathOfTheServer() throws Exception {
        HttpResponse<String> job = post(new Form().file("model", "zdjęcie.ifc", Form.utf8("not a model")));

        assertThat(job.statusCode()).isEqualTo(422);
        assertThat(job.body()).contains("\"state\" : \"error\"", "zdjęcie.ifc").doesNotContain(Workspace.PREFIX);
        assertThat(get(url(job) + "/files/report.html").statusCode()).isEqualTo(409);
    }

    @ParameterizedTest
    @CsvSource({
        "snow, deep, 400, snow must be a load",
        "snow, 999, 422, snow",
        "annex, E N, 400, annex cannot be",
        "system, lammi-ll40, 422, lammi-ll400",
        "bcf, 4, 400, bcf must be",
        "sistem, masonry, 400, The fields are"
    })
    void aBadFieldIsNamed(String field, String value, int status, String message) throws Exception {
        HttpResponse<String> response = post(Form.shed("shed.ifc").field(field, value));

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).contains(message);
        assertThat(Fixtures.storedFiles(temporary)).isEmpty();
    }

    @Test
    void whatIsNotAWholeFormWithAModelIsRefused() throws Exception {
        byte[] whole = Form.shed("shed.ifc").bytes();

        assertThat(post(BodyPublishers.ofByteArray(whole, 0, whole.length / 2)).body())
                .contains("cut short");
        assertThat(post(new Form().field("snow", "1")).body()).contains("There is no model");
        assertThat(send(request("/api/jobs").POST(BodyPublishers.ofString("ISO-10303-21;")))
                        .statusCode())
                .isEqualTo(415);
        assertThat(send(request("/api/jobs")
                                .header("Origin", "http://other.test")
                                .header("Content-Type", Form.TYPE)
                                .POST(BodyPublishers.ofByteArray(whole)))
                        .statusCode())
                .isEqualTo(403);
        assertThat(post(BodyPublishers.ofByteArray(whole)).statusCode())
                .as("no place was lost")
                .isEqualTo(200);
    }

    @Test
    void anUploadOverTheLimitIsRefusedWhetherOrNotItTellsItsLength() throws Exception {
        byte[] large =
                new Form().file("model", "large.ifc", new byte[1_200_000]).bytes();

        assertThat(post(BodyPublishers.ofByteArray(large)).statusCode()).isEqualTo(413);
        HttpResponse<String> chunked = post(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));
        assertThat(chunked.statusCode()).isEqualTo(413);
        assertThat(chunked.body()).contains("larger than 1 MB");
        assertThat(Fixtures.storedFiles(temporary)).isEmpty();
    }

    @Test
    void aFullServerSaysSoAndRecoversWhenUploadsBreakOff() throws Exception {
        Socket first = unfinishedUpload();
        Socket second = unfinishedUpload();
        while (Fixtures.storedFiles(temporary).size() < 2) {
            Thread.sleep(20);
        }
        HttpResponse<String> busy = post(Form.shed("shed.ifc"));
        assertThat(busy.statusCode()).isEqualTo(429);
        assertThat(busy.headers().firstValue("Retry-After")).isPresent();

        for (Socket socket : List.of(first, second)) {
            try (socket) {
                socket.shutdownOutput();
                socket.getInputStream().readAllBytes();
            }
        }
        assertThat(Fixtures.storedFiles(temporary)).isEmpty();
        assertThat(post(Form.shed("shed.ifc")).statusCode()).isEqualTo(200);
    }

    private Socket unfinishedUpload() throws IOException {
        byte[] form = new Form().file("model", "slow.ifc", new byte[200_000]).bytes();
        Socket socket = new Socket(server.uri().getHost(), server.uri().getPort());
        socket.getOutputStream()
                .write(Form.utf8("POST /api/jobs HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + Form.TYPE
                        + "\r\nContent-Length: " + form.length + "\r\n\r\n"));
        socket.getOutputStream().write(form, 0, form.length / 2);
        return socket;
    }

    private List<String> namesIn(String path) throws Exception {
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(
                CLIENT.send(request(path).build(), BodyHandlers.ofInputStream()).body())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }

    private static String url(HttpResponse<String> job) {
        return job.headers().firstValue("Location").orElseThrow(() -> new AssertionError(job.body()));
    }

    private HttpResponse<String> post(Form form) throws Exception {
        return post(BodyPublishers.ofByteArray(form.bytes()));
    }

    private HttpResponse<String> post(BodyPublisher body) throws Exception {
        return send(
                request("/api/jobs?wait=true").header("Content-Type", Form.TYPE).POST(body));
    }

    private HttpResponse<String> get(String path) throws Exception {
        return send(request(path));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.uri().resolve(path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), BodyHandlers.ofString(StandardCharsets.UTF_8));
    }
}
