package io.github.aphelper.demo;

import io.github.aphelper.CommandInterceptor;
import io.github.aphelper.ReadsArguments;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Carries out git.json's {@code --debug} for all of its commands. */
@Component
@ReadsArguments("debug")
class DebugInterceptor implements CommandInterceptor {
    @Override
    public @Nullable Object intercept(Call call) throws Exception {
        if (Boolean.TRUE.equals(call.arguments().asMap().get("debug"))) {
            System.err.println("debug: " + String.join(" ", call.command()) + " " + call.arguments());
        }
        return call.proceed();
    }
}
