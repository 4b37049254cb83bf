package com.example.bill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.springframework.stereotype.Component;

@Component
public class BillCommands {
    public String split(BigDecimal amount, int people, boolean roundUp) {
        int decimals = roundUp ? 0 : 2;
        return "Each pays " + amount.divide(BigDecimal.valueOf(people), decimals, RoundingMode.UP);
    }
}
