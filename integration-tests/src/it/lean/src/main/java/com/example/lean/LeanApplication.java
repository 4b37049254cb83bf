package com.example.lean;

import io.github.aphelper.Aphelper;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class LeanApplication {
    public record Row(int id) {}

    public static void main(String[] args) {
        Aphelper.run(LeanApplication.class, args);
    }

    public List<Row> rows() {
        return List.of(new Row(1));
    }
}
