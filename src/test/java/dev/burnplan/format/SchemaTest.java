package dev.burnplan.format;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.mission.InputException;
import dev.burnplan.optim.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps {@code docs/mission.schema.json} and the manual true to the reader. */
class SchemaTest {

    private static final Path TEMPLATES = Path.of("src/main/resources/dev/burnplan/format/parts/templates");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    static List<Path> missions() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("missions"));
                Stream<Path> templates = Files.list(TEMPLATES);
                Stream<Path> cases = Files.list(Path.of("src/test/resources/cases"))) {
            return Stream.concat(examples, Stream.concat(templates, cases))
                    .filter(file -> file.toString().matches(".*(?<!expected)\\.(json|yaml)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("missions")
    void acceptsEveryMissionAndItsResolvedFormButNoStrayKey(Path file) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(definition());
        ObjectNode mission =
                (ObjectNode) (file.toString().endsWith(".yaml") ? new YAMLMapper() : JSON).readTree(file.toFile());
        assertEquals(List.of(), schema.validate(mission));
        String resolved = MissionWriter.write(BURNPLAN.readMission(file), BURNPLAN.environment())
                .write();
        assertEquals(List.of(), schema.validate(JSON.readTree(resolved)));
        assertFalse(schema.validate(mission.put("stray", 1)).isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void eachKindHasTheReadersKeys(Kind kind) throws IOException {
        assertSameKeys(kind.key(), kind.key(), "zzzzzzzz=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orbit_keys | rendezvous | to={zzzzzzzz: 1}
            repeat     | transfer   | to={repeat: {zzzzzzzz: 1}}
            entry      | transfer   | to={entry: {zzzzzzzz: 1}}
            burn       | rendezvous | burns=[{zzzzzzzz: 1}]
            limits     | rendezvous | limits.zzzzzzzz=1
            spacecraft | rendezvous | spacecraft.zzzzzzzz=1
            departure  | rendezvous | departure.zzzzzzzz=1
            arrival    | rendezvous | arrival.zzzzzzzz=1
            assist     | rendezvous | via=[{zzzzzzzz: 1}]
            choice     | rendezvous | via={zzzzzzzz: 1}
            impulse    | rendezvous | guess=[{zzzzzzzz: 1}]
            site       | ascent     | site.zzzzzzzz=1
            earth      | ascent     | earth.zzzzzzzz=1
            drag       | ascent     | drag.zzzzzzzz=1
            stage      | ascent     | stages[0].zzzzzzzz=1
            booster    | ascent     | stages[0].boosters=[{zzzzzzzz: 1}]
            jettison   | ascent     | stages[0].jettisons=[{zzzzzzzz: 1}]
            injection  | ascent     | injection.zzzzzzzz=1
            steering   | ascent     | steering.zzzzzzzz=1
            ascent_limits | ascent  | limits.zzzzzzzz=1
            variable   | problem    | variables.r.zzzzzzzz=1
            """)
    void eachPartHasTheReadersKeys(String part, String kind, String stray) throws IOException {
        assertSameKeys(part, kind, stray);
    }

    @Test
    void namesEveryKindAndEverySolver() throws IOException {
        assertEquals(JSON.valueToTree(Kind.keys()), definition().at("/properties/kind/enum"));
        assertEquals(JSON.valueToTree(Solvers.names()), definition().at("/$defs/solver_name/enum"));
    }

    /** The reader lists the keys that it knows when it meets one that is like none of them. */
    private static void assertSameKeys(String part, String kind, String stray) throws IOException {
        String refusal = assertThrows(
                        InputException.class, () -> BURNPLAN.readMission(TEMPLATES.resolve(kind + ".json"), stray))
                .getMessage();
        Set<String> known =
                new TreeSet<>(List.of(refusal.replaceFirst(".*use one of: ", "").split(", ", -1)));
        assertEquals(known, keys(definition().at("/$defs/" + part)));
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        for (String key : known) {
            assertTrue(manual.indexOf(key + "`") >= 0, "the manual does not describe " + key);
        }
    }

    private static Set<String> keys(JsonNode part) throws IOException {
        Set<String> keys = new TreeSet<>();
        part.path("properties").fieldNames().forEachRemaining(keys::add);
        for (JsonNode base : part.path("allOf")) {
            keys.addAll(keys(definition().at(base.get("$ref").asText().substring(1))));
        }
        return keys;
    }

    private static JsonNode definition() throws IOException {
        return JSON.readTree(Path.of("docs/mission.schema.json").toFile());
    }
}
