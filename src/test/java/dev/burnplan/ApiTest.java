package dev.burnplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to {@code docs/api.txt}, the list of all that library users may rely on. Nothing may leave it. */
class ApiTest {

    private static final String ROOT = "dev.burnplan.";
    private static final Pattern OURS = Pattern.compile("dev\\.burnplan\\.([\\w$]+(\\.[\\w$]+)*)");
    private static final Pattern PACKAGE = Pattern.compile("\\b([a-z]+\\.)+");

    /** What the command line needs of the facade, and nobody else. */
    private static final Set<String> INTERNAL = Set.of("environment", "coast");

    @Test
    void allThatIsListedExistsAndNamesOnlyWhatIsListed() throws IOException, ClassNotFoundException {
        Map<String, List<String>> api = listed();
        for (Map.Entry<String, List<String>> entry : api.entrySet()) {
            Class<?> type = Class.forName(ROOT + entry.getKey());
            assertTrue(Modifier.isPublic(type.getModifiers()), type + " is not public");
            Map<String, String> members = members(type);
            for (String member : entry.getValue()) {
                assertTrue(members.containsKey(member), type + " has lost " + member);
                OURS.matcher(members.get(member))
                        .results()
                        .forEach(named ->
                                assertTrue(api.containsKey(named.group(1)), member + " names " + named.group()));
            }
        }
    }

    @Test
    void theFacadeOffersNothingElse() throws IOException {
        Set<String> offered = members(Burnplan.class).keySet().stream()
                .filter(member -> INTERNAL.stream().noneMatch(name -> member.contains(" " + name + "(")))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(new TreeSet<>(listed().get("Burnplan")), offered);
    }

    /** A new abstract method would break each class that a user has written. */
    @Test
    void whatUsersImplementAsksNothingMore() throws IOException, ClassNotFoundException {
        for (Map.Entry<String, List<String>> entry : listed().entrySet()) {
            Class<?> type = Class.forName(ROOT + entry.getKey());
            if (type.isInterface() && !type.isSealed()) {
                Arrays.stream(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .forEach(method ->
                                assertTrue(entry.getValue().contains(brief(signature(method))), method::toString));
            }
        }
    }

    private static Map<String, List<String>> listed() throws IOException {
        Map<String, List<String>> api = new LinkedHashMap<>();
        List<String> members = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("docs/api.txt"))) {
            if (line.startsWith(" ")) {
                members.add(line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                members = new ArrayList<>();
                api.put(line, members);
            }
        }
        return api;
    }

    /** Returns what a type offers, as the list writes it, and beside that with full names. */
    static Map<String, String> members(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Arrays.stream(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "is a " + parent.getName());
        Stream<String> executables = Stream.<Executable>concat(
                        Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
                .filter(member -> member.getDeclaringClass().getName().startsWith(ROOT))
                .map(ApiTest::signature);
        return Stream.of(
                        supertypes, executables, Arrays.stream(type.getFields()).map(ApiTest::signature))
                .flatMap(members -> members)
                .collect(Collectors.toMap(ApiTest::brief, full -> full, (one, same) -> one));
    }

    private static String signature(Field field) {
        return field.isEnumConstant()
                ? field.getName()
                : "static " + field.getGenericType().getTypeName() + " " + field.getName();
    }

    private static String signature(Executable member) {
        String head = member instanceof Method method
                ? (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = Arrays.stream(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", "));
        return head + "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
    }

    private static String brief(String signature) {
        return PACKAGE.matcher(signature).replaceAll("").replace('$', '.');
    }
}
