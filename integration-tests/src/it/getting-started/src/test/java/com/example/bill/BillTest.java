package com.example.bill;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class BillTest {
    @Autowired
    CliTester cli;

    @Test
    void sharesTheBill() {
        CliTester.Result result = cli.runLine("split 100 --people 3");
        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).isEqualToIgnoringNewLines("Each pays 33.34");
    }

    @Test
    void needsSomeoneToPay() {
        CliTester.Result result = cli.runLine("split 100 --people 0");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("argument -p/--people");
    }
}
