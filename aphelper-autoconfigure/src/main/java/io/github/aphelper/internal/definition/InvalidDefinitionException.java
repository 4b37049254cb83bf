package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Fault;
import java.util.List;

/** Carries the faults of a definition out of the reader. Its message is the whole report. */
public final class InvalidDefinitionException extends RuntimeException {
    InvalidDefinitionException(List<Fault> faults) {
        super(Fault.report(faults, "error"), null, false, false);
    }
}
