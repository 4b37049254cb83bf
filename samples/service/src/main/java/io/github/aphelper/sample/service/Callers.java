package io.github.aphelper.sample.service;

import io.github.aphelper.CommandFilter;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.data.domain.AuditorAware;
import org.springframework.data.jpa.repository.config.EnableJpaAuditing;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;

/** Says who runs a command, so that {@code @PreAuthorize} and {@code @CreatedBy} work as they do in a request. */
@Configuration(proxyBeanMethods = false)
@EnableMethodSecurity
@EnableJpaAuditing
class Callers {
    /** Whoever can start the program is an operator. An agent may only read. */
    @Bean
    @Order(1)
    CommandFilter signIn() {
        return run -> {
            boolean agent = run.wayIn() == CommandFilter.WayIn.TOOL;
            SecurityContext before = SecurityContextHolder.getContext();
            SecurityContext caller = SecurityContextHolder.createEmptyContext();
            caller.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                    agent ? "agent" : System.getProperty("user.name"),
                    null,
                    AuthorityUtils.createAuthorityList(agent ? "ROLE_READER" : "ROLE_OPERATOR")));
            SecurityContextHolder.setContext(caller);
            try {
                return run.proceed();
            } finally {
                SecurityContextHolder.setContext(before);
            }
        };
    }

    @Bean
    AuditorAware<String> auditor() {
        return () -> Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
                .map(Authentication::getName);
    }
}
