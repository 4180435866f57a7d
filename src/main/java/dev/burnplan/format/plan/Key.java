package dev.burnplan.format.plan;

import dev.burnplan.mission.Unit;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The key that a record's component stands for: its name in snake case, then its unit. {@code @In(KM_PER_S) double
 * totalDv} is {@code total_dv_km_s}. A file must have the key unless the component is nullable or marked below.
 */
record Key(String name, Unit unit, RecordComponent component, Field field) {

    private static final ClassValue<List<Key>> KEYS = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents()).map(Key::of).toList();
        }
    };

    /** The unit in the file. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @interface In {
        Unit value();
    }

    /** The keys of this record stand among those of its owner. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @interface Inline {}

    /** Not bound, and so null or zero after reading. Most such values follow from the rest, and are compared with it. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @interface WriteOnly {}

    /** A number that is NaN if the file leaves it out. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @interface OrNaN {}

    static List<Key> allOf(Class<?> type) {
        return KEYS.get(type);
    }

    private static Key of(RecordComponent component) {
        In in = component.getAnnotation(In.class);
        Unit unit = in == null ? Unit.ONE : in.value();
        String name = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        try {
            // Not the accessor: the JVM generates a class for each method that reflection calls often.
            Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
            field.setAccessible(true);
            // An inline record has no key, so it takes a name that no later version will use.
            return new Key(
                    component.isAnnotationPresent(Inline.class) ? "<" + name + ">" : unit.key(name),
                    unit,
                    component,
                    field);
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean is(Class<? extends Annotation> mark) {
        return component.isAnnotationPresent(mark);
    }

    @Nullable
    Object valueIn(Record entry) {
        try {
            return field.get(entry);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
