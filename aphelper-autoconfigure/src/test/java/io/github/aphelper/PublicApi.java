package io.github.aphelper;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.aphelper.autoconfigure.AphelperProperties;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists the public API as text, a line for each thing that an application can rely on. */
final class PublicApi {
    /** Reading the classes takes seconds, so the tests share one list. */
    static final List<String> LINES = List.copyOf(describe());

    private PublicApi() {}

    private static SortedSet<String> describe() {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.github.aphelper").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(type -> facts(type).forEach(fact -> lines.add(type.getName() + ": " + fact)));
        return lines;
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>(List.of(type.toGenericString().replace("sealed ", "")));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        if (type.isSealed()) {
            facts.add("permits only "
                    + Stream.of(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .toList());
        }
        if (type.isAnnotationPresent(FunctionalInterface.class)) {
            facts.add("can be a lambda");
        }
        if (type.isAnnotation()) {
            facts.add("retained " + type.getAnnotation(Retention.class).value());
            Stream.of(type.getAnnotation(Target.class).value()).forEach(target -> facts.add("applies to " + target));
        }
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !(member instanceof Constructor && type.getNestHost() == AphelperProperties.class))
                .filter(member -> !member.isSynthetic() && !(member instanceof Method method && method.isBridge()))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .forEach(member -> facts.add(member.replace(type.getName() + ".", "")));
        return facts;
    }
}
