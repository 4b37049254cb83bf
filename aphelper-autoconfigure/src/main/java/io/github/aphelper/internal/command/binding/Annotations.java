package io.github.aphelper.internal.command.binding;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the annotations on a class or a method, so that a library that is slow to start can be skipped when there are
 * none.
 */
final class Annotations {
    private Annotations() {}

    /** Returns the annotations on a class and on every member that it declares or inherits, including those on type arguments. */
    static Stream<Annotation> within(Class<?> type) {
        return hierarchy(type)
                .flatMap(own -> Stream.of(
                        Stream.of(own.getDeclaredAnnotations()),
                        Stream.of(own.getDeclaredFields())
                                .flatMap(field ->
                                        Stream.concat(Stream.of(field.getAnnotations()), on(field.getAnnotatedType()))),
                        Stream.of(own.getDeclaredMethods()).flatMap(Annotations::on),
                        Stream.of(own.getDeclaredConstructors()).flatMap(Annotations::on)))
                .flatMap(Function.identity());
    }

    /** Returns the annotations on every method of that name in a class and its supertypes. */
    static Stream<Annotation> onMethods(Class<?> type, String name) {
        return hierarchy(type)
                .flatMap(own -> Stream.of(own.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name))
                .flatMap(Annotations::on);
    }

    private static Stream<Annotation> on(Executable executable) {
        return Stream.of(
                        Stream.of(executable.getAnnotations()),
                        Stream.of(executable.getParameterAnnotations()).flatMap(Stream::of),
                        Stream.of(executable.getAnnotatedParameterTypes()).flatMap(Annotations::on),
                        on(executable.getAnnotatedReturnType()))
                .flatMap(Function.identity());
    }

    private static Stream<Annotation> on(AnnotatedType type) {
        Stream<AnnotatedType> parts = type instanceof AnnotatedParameterizedType generic
                ? Stream.of(generic.getAnnotatedActualTypeArguments())
                : type instanceof AnnotatedWildcardType wildcard
                        ? Stream.of(wildcard.getAnnotatedUpperBounds())
                        : type instanceof AnnotatedArrayType array
                                ? Stream.of(array.getAnnotatedGenericComponentType())
                                : Stream.empty();
        return Stream.concat(Stream.of(type.getAnnotations()), parts.flatMap(Annotations::on));
    }

    /** Returns the class and its supertypes, except those of the JDK. */
    static Stream<Class<?>> hierarchy(@Nullable Class<?> type) {
        if (type == null || type.getName().startsWith("java.")) {
            return Stream.empty();
        }
        Stream<Class<?>> above = Stream.concat(
                hierarchy(type.getSuperclass()), Stream.of(type.getInterfaces()).flatMap(Annotations::hierarchy));
        return Stream.concat(Stream.of(type), above);
    }
}
