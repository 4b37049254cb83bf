package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableDefault;
import org.springframework.data.web.SortDefault;

class PagingTest {
    static class Commands {
        public String page(Pageable pageable) {
            return show(pageable);
        }

        public String preset(
                @PageableDefault(value = 5, sort = "id", direction = Sort.Direction.DESC) Pageable pageable) {
            return show(pageable);
        }

        public String top(@SortDefault("a") @SortDefault(sort = "b", caseSensitive = false) Sort sort, Limit limit) {
            return sort + " " + (limit.isLimited() ? limit.max() : "all");
        }

        public String find() {
            return "all";
        }

        public String find(Sort sort) {
            return "sorted";
        }

        public String find(Pageable pageable) {
            return "paged";
        }

        private static String show(Pageable pageable) {
            return pageable.getPageNumber() + " " + pageable.getPageSize() + " " + pageable.getSort();
        }
    }

    private final ApplicationContextRunner app = App.of("""
            meta: {}
            parents:
              sorted: {args: {sort: {long: --sort, action: append, env: SORT}}}
              paged: {meta: {parents: [sorted]}, args: {page: {long: --page, type: int}, size: {long: --size}}}
            subcommands:
              page: {meta: {function: page, parents: [paged]}}
              preset: {meta: {function: preset, parents: [paged]}}
              top: {meta: {function: top, parents: [sorted]}, args: {limit: {long: --limit}}}
              find: {meta: {function: find}}
              find-sorted: {meta: {function: find, parents: [sorted]}}
              find-paged: {meta: {function: find, parents: [paged]}}
            """, Commands.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        page                                   | 0 20 UNSORTED
        page --page 2 --size 3000              | 2 3000 UNSORTED
        page --sort name,desc --sort id        | 0 20 name: DESC,id: ASC
        page --sort a,b,DESC,ignorecase        | 0 20 a: DESC, ignoring case,b: DESC, ignoring case
        page --sort a,desc,b                   | 0 20 a: DESC,b: ASC
        preset                                 | 0 5 id: DESC
        preset --size 7 --sort name            | 0 7 name: ASC
        top                                    | a: ASC,b: ASC, ignoring case all
        top --limit 3 --sort c                 | c: ASC 3
        find                                   | all
        find-sorted                            | sorted
        find-paged                             | paged
        """)
    void valuesMeanWhatTheyMeanToSpringMvc(String line, String result) {
        App.test(app, cli -> assertThat(App.out(cli, line)).isEqualTo(result));
    }

    @Test
    void aVariableSortsAsTheTypedWordDoes() {
        App.test(
                app,
                cli -> assertThat(App.out(cli.withEnv("SORT", "a,b,desc"), "page"))
                        .isEqualTo(App.out(cli, "page --sort a,b,desc")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        page --page -1   | argument --page: '-1' is less than the minimum of 0 (pages count from 0)
        page --size 0    | argument --size: '0' is less than the minimum of 1
        page --size x    | argument --size: invalid int value: 'x'
        top --limit 0    | argument --limit: '0' is less than the minimum of 1
        page --sort desc | argument --sort: expected a property before 'desc', as in name,desc
        """)
    void anImpossiblePageIsAUsageError(String line, String message) {
        App.test(app, cli -> assertThat(App.usageError(cli, line)).isEqualTo(message));
    }
}
