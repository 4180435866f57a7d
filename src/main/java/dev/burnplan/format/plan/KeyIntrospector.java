package dev.burnplan.format.plan;

import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.format.plan.Key.WriteOnly;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells Jackson what {@link Key} says of each parameter of a record's constructor. */
final class KeyIntrospector extends NopAnnotationIntrospector {

    @Override
    public @Nullable PropertyName findNameForDeserialization(Annotated member) {
        return key(member).map(key -> PropertyName.construct(key.name())).orElse(null);
    }

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
        return key(member)
                .filter(key -> !(key.is(WriteOnly.class) || key.is(OrNaN.class) || key.is(Inline.class)))
                .filter(key -> !key.component().getAnnotatedType().isAnnotationPresent(Nullable.class))
                .isPresent();
    }

    @Override
    public @Nullable NameTransformer findUnwrappingNameTransformer(AnnotatedMember member) {
        return key(member)
                        .filter(key -> key.is(Inline.class) && !key.is(WriteOnly.class))
                        .isPresent()
                ? NameTransformer.NOP
                : null;
    }

    @Override
    public @Nullable Object findDeserializer(Annotated member) {
        return key(member).map(ValueDeserializer::of).orElse(null);
    }

    @Override
    public @Nullable Object findContentDeserializer(Annotated member) {
        return key(member).map(ValueDeserializer::ofItems).orElse(null);
    }

    private static Optional<Key> key(Annotated member) {
        return member instanceof AnnotatedParameter parameter
                        && parameter.getOwner() instanceof AnnotatedConstructor
                        && parameter.getDeclaringClass().isRecord()
                ? Optional.of(Key.allOf(parameter.getDeclaringClass()).get(parameter.getIndex()))
                : Optional.empty();
    }
}
