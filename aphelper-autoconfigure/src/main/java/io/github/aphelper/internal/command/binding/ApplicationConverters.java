package io.github.aphelper.internal.command.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.format.Parser;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.util.function.SingletonSupplier;

/** Finds the application's own converters: beans such as a Converter or a Formatter, and its {@code conversionService}. */
final class ApplicationConverters {
    private static final String SERVICE = ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME;

    private final ConfigurableListableBeanFactory beans;
    private final Supplier<List<Offer>> offers = SingletonSupplier.of(this::findOffers);
    private final Supplier<ConversionService> service = SingletonSupplier.of(this::createService);

    /** Beans that the definition uses as a {@code type} serve only the arguments that name them. */
    private final Set<String> reserved = new HashSet<>();

    /** The types that a bean is declared to convert between. */
    private record Offer(ResolvableType from, ResolvableType to) {}

    ApplicationConverters(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    void reserve(String bean) {
        reserved.add(bean);
    }

    /** Returns the declared result type of a bean that the definition uses as a {@code type}. */
    Class<?> resultOf(String bean) {
        ResolvableType type = beans.containsBean(bean) ? declaredType(bean) : ResolvableType.NONE;
        return type.as(Converter.class.isAssignableFrom(type.toClass()) ? Converter.class : Function.class)
                .getGeneric(1)
                .toClass();
    }

    /**
     * Returns whether an application converter might convert between these types. It reads only the beans' declared
     * types, so no bean is created. A converter that declares no types may convert anything.
     */
    boolean mayConvert(Class<?> source, TypeDescriptor target) {
        Class<?> wanted = target.getObjectType();
        return offers.get().stream()
                .filter(offer -> offer.from().toClass().isAssignableFrom(source))
                .map(offer -> offer.to().toClass())
                .anyMatch(made -> made.isAssignableFrom(wanted) || wanted.isAssignableFrom(made));
    }

    /**
     * Whether a bean declares a conversion to exactly this type. Only such a converter may receive a whole list or
     * create a container.
     */
    boolean declares(Class<?> source, TypeDescriptor target) {
        return offers.get().stream()
                .anyMatch(offer -> offer.from().toClass().isAssignableFrom(source)
                        && offer.to().toClass() != Object.class
                        && target.getResolvableType().isAssignableFrom(offer.to()));
    }

    /** Returns the conversion service that holds the application's converter for the two types, or null if there is none. */
    @Nullable
    ConversionService find(TypeDescriptor source, TypeDescriptor target) {
        if (!mayConvert(source.getType(), target)) {
            return null;
        } else if (service.get().canConvert(source, target)) {
            return service.get();
        }
        ConversionService declared = beans.containsBean(SERVICE) ? beans.getConversionService() : null;
        // The service's standard converters must not be used: they would split text at commas, and join a list.
        TypeDescriptor content = SpringTypeConverter.contentOf(target);
        return declared != null
                        && !source.isCollection()
                        && (content == null || !declared.canConvert(source, content))
                        && declared.canConvert(source, target)
                        && !SpringTypeConverter.canConvert(source.getType(), target)
                ? declared
                : null;
    }

    private List<Offer> findOffers() {
        List<Offer> found = new ArrayList<>(offeredBeans().values());
        if (beans.containsBean(SERVICE)) {
            found.add(new Offer(ResolvableType.NONE, ResolvableType.NONE));
        }
        return found;
    }

    private ConversionService createService() {
        DefaultListableBeanFactory offered = new DefaultListableBeanFactory();
        offeredBeans().forEach((bean, offer) -> {
            RootBeanDefinition copy = new RootBeanDefinition();
            copy.setTargetType(declaredType(bean));
            offered.registerBeanDefinition(bean, copy);
            offered.registerSingleton(bean, beans.getBean(bean));
        });
        FormattingConversionService own = new FormattingConversionService();
        ApplicationConversionService.addBeans(own, offered);
        return own;
    }

    private Map<String, Offer> offeredBeans() {
        Map<String, Offer> found = new LinkedHashMap<>();
        for (Class<?> kind : List.of(Converter.class, ConverterFactory.class, Parser.class, GenericConverter.class)) {
            for (String bean : beans.getBeanNamesForType(kind, true, false)) {
                ResolvableType declared = declaredType(bean).as(kind);
                found.put(
                        bean,
                        kind == Parser.class
                                ? new Offer(ResolvableType.forClass(String.class), declared.getGeneric(0))
                                : new Offer(declared.getGeneric(0), declared.getGeneric(1)));
            }
        }
        found.keySet().removeAll(reserved);
        return found;
    }

    private ResolvableType declaredType(String bean) {
        ResolvableType type = beans.containsBeanDefinition(bean)
                ? beans.getMergedBeanDefinition(bean).getResolvableType()
                : ResolvableType.NONE;
        return type.resolve() == null ? ResolvableType.forClass(beans.getType(bean, false)) : type;
    }
}
