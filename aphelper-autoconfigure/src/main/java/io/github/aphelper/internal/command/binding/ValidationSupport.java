package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.TypePath;
import org.springframework.util.ClassUtils;

/** Tells whether Bean Validation is on the class path, and whether a method would need it. An application may have excluded it. */
final class ValidationSupport {
    static final String DEPENDENCY = "org.springframework.boot:spring-boot-starter-validation";

    private static final String API = "jakarta/validation/";

    private ValidationSupport() {}

    static boolean hasApi(@Nullable ClassLoader classes) {
        return ClassUtils.isPresent("jakarta.validation.Validator", classes);
    }

    /**
     * Returns whether a validation provider is present. It looks for the provider's service file, so that a command
     * without constraints loads no class of the validator.
     */
    static boolean isAvailable(@Nullable ClassLoader given) {
        ClassLoader classes = requireNonNullElse(given, ValidationSupport.class.getClassLoader());
        return hasApi(classes)
                && classes.getResource("META-INF/services/jakarta.validation.spi.ValidationProvider") != null;
    }

    /** Returns whether the method, or an object that is filled for one of its parameters, has a constraint. */
    static boolean isAskedFor(MethodBinding binding) {
        return Annotations.hierarchy(binding.beanType())
                        .anyMatch(type -> hasConstraint(type, binding.method().getName()))
                || objectsIn(binding.sources())
                        .flatMap(Annotations::hierarchy)
                        .anyMatch(type -> hasConstraint(type, null));
    }

    /** The classes of the objects that are filled from several arguments, nested ones too. */
    static Stream<Class<?>> objectsIn(Map<BindingTarget, ParameterSource> sources) {
        return sources.values().stream()
                .flatMap(source -> source instanceof ParameterSource.Filled filled
                        ? Stream.concat(Stream.of(filled.type().javaClass()), objectsIn(filled.members()))
                        : Stream.empty());
    }

    /**
     * Returns whether the class declares a constraint. It reads the class file, because reflection leaves out an
     * annotation whose own class is missing.
     *
     * @param method the only method to look at; null for all members
     */
    private static boolean hasConstraint(Class<?> type, @Nullable String method) {
        Set<String> annotations = new HashSet<>();
        try (InputStream in = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            if (in != null) {
                new ClassReader(in).accept(new AnnotationNames(method, annotations), ClassReader.SKIP_CODE);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return annotations.stream().anyMatch(name -> isConstraint(name, type.getClassLoader()));
    }

    private static boolean isConstraint(String descriptor, ClassLoader classes) {
        String name = descriptor.substring(1, descriptor.length() - 1);
        if (name.startsWith(API + "constraints/") || name.startsWith("org/hibernate/validator/constraints/")) {
            return true;
        }
        try (InputStream in = name.startsWith("java/") ? null : classes.getResourceAsStream(name + ".class")) {
            return in != null
                    && new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("L" + API + "Constraint;");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Gathers the descriptors of the annotations on fields, getters and parameters, and on their types. */
    private static final class AnnotationNames extends ClassVisitor {
        private final @Nullable String method;
        private final Set<String> found;

        AnnotationNames(@Nullable String method, Set<String> found) {
            super(SpringAsmInfo.ASM_VERSION);
            this.method = method;
            this.found = found;
        }

        private @Nullable AnnotationVisitor note(String descriptor) {
            found.add(descriptor);
            return null;
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return method == null ? note(descriptor) : null;
        }

        @Override
        public @Nullable FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
            return method != null
                    ? null
                    : new FieldVisitor(api) {
                        @Override
                        public @Nullable AnnotationVisitor visitTypeAnnotation(
                                int reference, TypePath path, String descriptor, boolean visible) {
                            return note(descriptor);
                        }

                        @Override
                        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                            return note(descriptor);
                        }
                    };
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String type, String signature, String[] exceptions) {
            return method != null && !method.equals(name)
                    ? null
                    : new MethodVisitor(api) {
                        @Override
                        public @Nullable AnnotationVisitor visitTypeAnnotation(
                                int reference, TypePath path, String descriptor, boolean visible) {
                            return note(descriptor);
                        }

                        @Override
                        public @Nullable AnnotationVisitor visitParameterAnnotation(
                                int index, String descriptor, boolean visible) {
                            return note(descriptor);
                        }

                        @Override
                        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                            return note(descriptor);
                        }
                    };
        }
    }
}
