package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SServerState;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.interfaces.NotificationRegistryInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opensourcebim.bcf.BcfFile;
import org.opensourcebim.bcf.markup.Topic;
import org.wallcheck.bimserver.internal.client.Projects;
import org.wallcheck.bimserver.internal.client.RemoteServer;
import org.wallcheck.bimserver.internal.demo.Showroom;
import org.wallcheck.bimserver.internal.revision.Basis;
import org.wallcheck.bimserver.internal.revision.History;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.RevisionCheck;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.SplineWall;
import org.wallcheck.testkit.StoreyDraft;

/** The built plugin jar inside a real server. */
class ServiceIT {
    private static final byte[] HOUSE = LammiHouse.draft().bytes();
    private static final byte[] CORRECTED = LammiHouse.corrected().bytes();
    private static Rig rig;

    @BeforeAll
    static void startTheServer() throws Exception {
        rig = Rig.get();
    }

    @Test
    void theJarHoldsTheDescriptorsOwnFilesAndNoneOfBimserver() throws IOException {
        try (ZipFile jar =
                new ZipFile(Run.BUNDLE.resolve("wallcheck-plugin.jar").toFile())) {
            for (String name : List.of("plugin.xml", "icon.png")) {
                assertThat(Path.of(System.getProperty("wallcheck.root"), "descriptor", name))
                        .hasBinaryContent(jar.getInputStream(jar.getEntry("plugin/" + name))
                                .readAllBytes());
            }
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertThat(names).noneMatch(name -> name.startsWith("org/bimserver/") || name.startsWith("com/fasterxml/"));
            assertThat(names).filteredOn(name -> name.endsWith("pom.xml")).hasSize(1);
        }
    }

    @Test
    void theSampleHouseGetsTheCommandsResultAndItsCorrectionClosesTheTopic(@TempDir Path out) throws Exception {
        SProject project = Projects.named(rig.server, Showroom.PROJECT);
        long first = project.getRevisions().get(0);
        Map<String, byte[]> files = rig.files(first);
        assertThat(files)
                .containsOnlyKeys(
                        "issues.bcf", "report.html", "result.json", "foundation-loads.csv", "Sample-house-checked.ifc");
        assertThat(rig.titles(first)).allMatch(title -> title.startsWith("Wallcheck FAIL: "));
        assertThat(text(files.get("report.html"))).contains(LammiHouse.FAILING_WALL);
        assertThat(text(files.get("Sample-house-checked.ifc"))).contains("'Wallcheck_Result'");
        assertSameAsLocal(files, out, Files.readAllBytes(Samples.LAMMI_HOUSE.model()));
        assertThat(topics(files).keySet())
                .isEqualTo(topics(Map.of("issues.bcf", Files.readAllBytes(out.resolve("issues.bcf"))))
                        .keySet());
        String lintel = lintelTopic(files).getGuid();

        long second = rig.commit(project, LammiHouse.corrected().bytes(Samples.LAMMI_HOUSE.export()));
        assertThat(rig.titles(second))
                .anyMatch(title -> title.matches("Wallcheck PASS: issues \\(0 new, \\d+ remaining, 1 resolved\\)"));
        assertThat(topics(rig.files(second)).get(lintel).getTopicStatus()).isEqualTo("Closed");
    }

    @Test
    void checksIfc2x3WithItsProjectsOwnSettings(@TempDir Path out) throws Exception {
        byte[] model = LammiHouse.draft().bytes(Export.DEFAULT.with(Export.Schema.IFC2X3));
        Map<String, byte[]> files =
                rig.files(rig.commit(rig.project("Older schema", "ifc2x3tc1", Rig.houseSettings(false)), model));
        assertSameAsLocal(files, out, model);
        assertThat(text(files.get("Older-schema-checked.ifc"))).contains("IFC2X3");
    }

    @Test
    void quickCommitsEachGetTheirOwnResultInTurn() throws Exception {
        SProject project = rig.project("Quick", "ifc4", Rig.houseSettings(false));
        List<Long> roids =
                List.of(rig.commit(project, HOUSE), rig.commit(project, CORRECTED), rig.commit(project, HOUSE));
        List<String> states = new ArrayList<>();
        Set<String> guids = new HashSet<>();
        for (long roid : roids) {
            Map<String, byte[]> files = rig.files(roid);
            states.add(json(files.get("result.json")).get("verdict").asText() + " "
                    + lintelTopic(files).getTopicStatus());
            guids.add(lintelTopic(files).getGuid());
        }
        assertThat(states).containsExactly("FAIL Open", "PASS Closed", "FAIL Open");
        assertThat(guids).hasSize(1);

        NotificationRegistryInterface registry = rig.client.getNotificationRegistryInterface();
        long topic = registry.getProgressTopicsOnRevision(project.getOid(), roids.get(0))
                .get(0);
        Rig.await("the progress to end", () -> registry.getProgress(topic).getProgress() == 100);
        assertThat(registry.getProgress(topic).getState()).isEqualTo(SActionState.FINISHED);
    }

    @Test
    void writeBackMakesOneRevisionAndNoLoop() throws Exception {
        SProject project = rig.project("Write back", "ifc4", Rig.houseSettings(true));
        rig.commit(project, HOUSE);
        awaitCopy(project, 2);
        // Checks take turns, so any check of the copy would be over before that of the next commit.
        rig.titles(rig.commit(project, CORRECTED));
        awaitCopy(project, 4);
        List<Long> roids = rig.revisions(project);
        assertThat(roids).hasSize(4);
        assertThat(rig.server.getRevision(roids.get(1)).getComment())
                .isEqualTo("Wallcheck property sets for revision 1: FAIL");
        assertThat(rig.server.getAllExtendedDataOfRevision(roids.get(1))).isEmpty();
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        rig.client.download(
                roids.get(1), rig.server.getSerializerByName("Ifc4 (Streaming)").getOid(), copy);
        assertThat(text(copy.toByteArray())).contains("'Wallcheck_Result'");

        // An architect who goes on from the copy gets each set replaced, not doubled.
        long again = rig.commit(project, copy.toByteArray());
        assertThat(text(rig.files(again).get("Write-back-checked.ifc")).split("'Wallcheck_Result'", -1))
                .hasSameSizeAs(text(copy.toByteArray()).split("'Wallcheck_Result'", -1));
    }

    private static void awaitCopy(SProject project, int revisions) throws Exception {
        Rig.await(
                "the copy",
                () -> rig.revisions(project).size() >= revisions
                        && rig.server.getProjectByPoid(project.getOid()).getCheckinInProgress() == 0);
    }

    @Test
    void writeBackYieldsToACommitThatComesAtTheLastMoment() throws Exception {
        SProject project = rig.server.addProject("Overtaken", "ifc4");
        long first = rig.commit(project, HOUSE);
        ServiceInterface racing = Intercept.before("initiateCheckin", ServiceInterface.class, rig.server, () -> {
            rig.commit(project, CORRECTED);
            return null;
        });
        BimServerClientInterface client =
                Intercept.before("getServiceInterface", BimServerClientInterface.class, rig.client, () -> racing);
        List<Integer> progress = new ArrayList<>();
        Basis basis = new Basis(new History(racing, project.getOid()), Rig.houseSettings(true), Basis.INSTALLED);
        RevisionCheck.Ending ending = new RevisionCheck(new RemoteServer(client), basis, first, progress::add).run();

        assertThat(ending.summary()).contains("not checked in: someone committed a newer revision");
        assertThat(rig.revisions(project)).hasSize(2);
        assertThat(progress).hasSizeGreaterThan(4).isSorted();
        rig.commit(project, HOUSE);
        assertThat(rig.revisions(project)).as("the lock was given up").hasSize(3);
    }

    @Test
    void aModelThatCannotBeCheckedGetsAMessageAndHarmsNothing() throws Exception {
        SProject project = rig.project("Unusable", "ifc4", Rig.houseSettings(true));
        String unitless = text(HOUSE)
                .replaceFirst(
                        "IFCSIUNIT\\(\\*,.LENGTHUNIT.,[^;]*;", "IFCCONVERSIONBASEDUNIT(\\$,.LENGTHUNIT.,'cubit',\\$);");
        long roid = rig.commit(project, unitless.getBytes(StandardCharsets.UTF_8));
        assertThat(rig.titles(roid)).singleElement().asString().startsWith("Wallcheck NOT CHECKED: ");
        assertThat(text(rig.files(roid).get("message.txt"))).contains("unit of length");
        assertThat(rig.revisions(project)).hasSize(1);
        assertThat(rig.client.getAdminInterface().getServerInfo().getServerState())
                .isEqualTo(SServerState.RUNNING);

        Parameters typo = new Parameters("[loads]\nsnwo = 2.5\n".getBytes(StandardCharsets.UTF_8), "", "2.1", false);
        rig.attach(project, typo);
        assertThat(text(rig.files(rig.commit(project, HOUSE)).get("message.txt")))
                .contains("snwo", "snow");
    }

    @Test
    void needsNoWayBackToTheServerOverHttp() throws Exception {
        SProject project = rig.project("Misaddressed", "ifc4", Rig.houseSettings(false));
        rig.client.getSettingsInterface().setSiteAddress(rig.address + "/nowhere");
        try {
            assertThat(rig.titles(rig.commit(project, HOUSE))).contains("Wallcheck FAIL: report");
        } finally {
            rig.client.getSettingsInterface().setSiteAddress(rig.address);
        }
    }

    @Test
    void aDownloadThatIsRefusedIsNotTakenForADeadServer() throws Exception {
        SProject project = rig.server.addProject("Refused", "ifc4");
        long roid = rig.commit(project, HOUSE);
        BimServerClientInterface client =
                Intercept.before("getDownloadData", BimServerClientInterface.class, rig.client, () -> Intercept.NULL);
        Basis basis = new Basis(new History(rig.server, project.getOid()), Parameters.DEFAULT, Basis.INSTALLED);
        new RevisionCheck(new RemoteServer(client), basis, roid, percent -> {}).run();
        assertThat(rig.titles(roid)).singleElement().asString().contains("NOT CHECKED", "did not send the model");
    }

    @Test
    void subprojectsAreCheckedTogetherAsOneBuilding(@TempDir Path out) throws Exception {
        BuildingDraft walls = new BuildingDraft("Tower");
        StoreyDraft ground = walls.storey("Ground floor", 0);
        List.of(
                        ground.wall("South", 0, 0, 6, 0),
                        ground.wall("North", 0, 4, 6, 4),
                        ground.wall("West", 0.1, 0.1, 0.1, 3.9),
                        ground.wall("East", 5.9, 0.1, 5.9, 3.9))
                .forEach(wall -> wall.material("Calcium silicate block")
                        .loadBearing(true)
                        .input("fk", 8.0));
        BuildingDraft roof = new BuildingDraft("Tower");
        roof.storey("Ground floor", 0)
                .slab("Roof", 0, -0.1, 6, 4.1)
                .underside(2.8)
                .material("Concrete C25/30");

        SProject tower = rig.server.addProject("Tower", "ifc4");
        SProject architecture = rig.server.addProjectAsSubProject("Architecture", tower.getOid(), "ifc4");
        SProject structure = rig.server.addProjectAsSubProject("Structure", tower.getOid(), "ifc4");
        rig.attach(tower, Rig.houseSettings(false));
        long first = rig.commit(architecture, walls.bytes());
        long second = rig.commit(structure, roof.bytes());

        assertThat(json(rig.files(first).get("result.json")).get("slabs")).isEmpty();
        Map<String, byte[]> files = rig.files(second);
        assertThat(files).containsKeys("Architecture-checked.ifc", "Structure-checked.ifc");
        assertSameAsLocal(files, out, walls.bytes(), roof.bytes());
        assertThat(json(files.get("result.json")).at("/walls/0/baseLoad/snow").asDouble())
                .isPositive();
        assertThat(rig.files(rig.revisions(tower).get(1)).get("result.json")).isEqualTo(files.get("result.json"));

        // The command takes the same building, whichever of its projects is named.
        assertThat(rig.says(0, "check", "Tower/Structure"))
                .contains("installed settings", "Tower, Architecture, Structure");
        rig.says(0, "fetch", "Tower", "--out", out);
        assertThat(out.resolve("result.json"))
                .hasBinaryContent(rig.files(second).get("result.json"));
        assertThat(out.resolve("Architecture-checked.ifc")).exists();
        assertThat(rig.says(0, "status", "Tower")).contains("Architecture revision 1, Structure revision 1");
        assertThat(rig.says(1, "check", "Tower/Structure", "--alone")).contains("the building of Structure");
    }

    @Test
    void ifcOpenShellWorksFromInsideThePlugin() throws Exception {
        long roid = rig.commit(rig.project("Spline", "ifc4", Parameters.DEFAULT), SplineWall.bytes());
        assertThat(json(rig.files(roid).get("result.json")).get("walls"))
                .filteredOn(wall -> wall.get("name").asText().equals(SplineWall.NAME))
                .singleElement()
                .satisfies(wall -> {
                    assertThat(wall.get("reader").asText()).as(wall.toString()).isEqualTo("ifcopenshell");
                    assertThat(wall.at("/geometry/volume").asDouble()).isCloseTo(SplineWall.VOLUME, within(1e-3));
                    assertThat(wall.get("status").asText()).isEqualTo("PASS");
                });
    }

    private static void assertSameAsLocal(Map<String, byte[]> attached, Path out, byte[]... models) throws Exception {
        Request.Builder request = Request.builder()
                .settings(Input.of(Samples.LAMMI_HOUSE.settings()))
                .outputFolder(out);
        for (int i = 0; i < models.length; i++) {
            request.model(Input.of("model" + i + ".ifc", models[i]));
        }
        Wallcheck.check(request.build());
        JsonNode local = json(Files.readAllBytes(out.resolve("result.json")));
        JsonNode remote = json(attached.get("result.json"));
        for (JsonNode result : List.of(local, remote)) {
            result.findParents("files").forEach(parent -> ((ObjectNode) parent).remove("files"));
        }
        for (String field : List.of("verdict", "equilibrium", "walls", "slabs", "findings", "assumptions")) {
            assertThat(remote.get(field)).as(field).isNotNull().isEqualTo(local.get(field));
        }
    }

    /** Reads the issues with BIMserver's own BCF library, as its viewers do. */
    private static Map<String, Topic> topics(Map<String, byte[]> files) throws Exception {
        Map<String, Topic> topics = new TreeMap<>();
        BcfFile.read(new ByteArrayInputStream(files.get("issues.bcf"))).getTopicFolders().stream()
                .map(folder -> folder.getMarkup().getTopic())
                .forEach(topic -> topics.put(topic.getGuid(), topic));
        return topics;
    }

    private static Topic lintelTopic(Map<String, byte[]> files) throws Exception {
        return topics(files).values().stream()
                .filter(topic ->
                        topic.getTitle().contains("lintel") && topic.getTitle().contains(LammiHouse.FAILING_WALL))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode json(byte[] bytes) throws IOException {
        return new ObjectMapper().readTree(bytes);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
