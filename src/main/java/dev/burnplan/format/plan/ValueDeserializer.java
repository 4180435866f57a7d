package dev.burnplan.format.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.burnplan.astro.Body;
import dev.burnplan.format.orbital.ViaFormat;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Reads the single values and the vectors of a plan file, into SI, from the nodes that stand for them. */
final class ValueDeserializer extends JsonDeserializer<Object> {

    /** An {@code int} is a count or an index, and an {@code Integer} may be negative. */
    private static final Map<Type, Function<Node, Object>> UNITLESS = Map.of(
            String.class, Node::text,
            boolean.class, node -> node.is("true"),
            int.class, node -> node.integer(0, Integer.MAX_VALUE),
            Integer.class, node -> node.integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
            long.class, node -> (long) node.number(),
            Verdict.Status.class, node -> node.choice(List.of(Verdict.Status.values()), Verdict.Status::key),
            ThrustFrame.class, node -> node.choice(List.of(ThrustFrame.values()), ThrustFrame::key),
            Body.class, ViaFormat::planet);

    private final Key key;
    private final Type type;

    private ValueDeserializer(Key key, Type type) {
        this.key = key;
        this.type = type;
    }

    /** Returns null for a record or a collection, which is left to Jackson. */
    static @Nullable ValueDeserializer of(Key key) {
        Class<?> type = key.component().getType();
        return key.is(WriteOnly.class) || isValue(type) ? new ValueDeserializer(key, type) : null;
    }

    /** Returns the deserializer of the items of a list or a map, unless they are records. */
    static @Nullable ValueDeserializer ofItems(Key key) {
        Type[] types = key.component().getGenericType() instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : new Type[] {Object.class};
        return isValue(types[types.length - 1]) ? new ValueDeserializer(key, types[types.length - 1]) : null;
    }

    private static boolean isValue(Type type) {
        return type == double.class || type == Double.class || type == Vector3D.class || UNITLESS.containsKey(type);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (key.is(WriteOnly.class)) {
            parser.skipChildren();
            return getAbsentValue(context);
        } else if (type == Vector3D.class) {
            List<Double> parts = new ArrayList<>();
            boolean isList = parser.isExpectedStartArrayToken();
            while (isList && parser.nextToken() == JsonToken.VALUE_EMBEDDED_OBJECT) {
                parts.add(key.unit().toSi(((Node) parser.getEmbeddedObject()).number()));
            }
            return parts.size() == 3 && parser.hasToken(JsonToken.END_ARRAY)
                    ? new Vector3D(parts.get(0), parts.get(1), parts.get(2))
                    : context.handleUnexpectedToken(Vector3D.class, parser);
        }
        return parser.getEmbeddedObject() instanceof Node node
                ? UNITLESS.getOrDefault(type, this::number).apply(node)
                : context.handleUnexpectedToken(Node.class, parser);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return key.is(OrNaN.class)
                ? Double.valueOf(Double.NaN)
                : type instanceof Class<?> plain && plain.isPrimitive() ? ClassUtil.defaultValue(plain) : null;
    }

    /** In a list, null stands for a number that is not finite. A single time must be within the reach of dates. */
    private Object number(Node node) {
        double value = node.isNothing() ? Double.NaN : key.unit().toSi(node.number());
        return type == double.class && key.unit() == Unit.SECOND ? Setting.checkReach(node, value) : value;
    }
}
