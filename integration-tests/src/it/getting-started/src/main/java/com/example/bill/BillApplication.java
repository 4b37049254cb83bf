package com.example.bill;

import io.github.aphelper.Aphelper;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class BillApplication {
    public static void main(String[] args) {
        Aphelper.runStandalone(BillApplication.class, args);
    }
}
