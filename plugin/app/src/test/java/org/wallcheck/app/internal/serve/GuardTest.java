package org.wallcheck.app.internal.serve;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
    private final Guard guard = new Guard(List.of("Office.test"));

    @ParameterizedTest
    @CsvSource({
        "POST, 127.0.0.1:8765, , , ",
        "POST, [::1]:8765, http://[::1]:8765, same-origin, empty",
        "POST, LOCALHOST:9000, http://localhost:9000, same-origin, empty",
        "POST, office.test, https://office.test, same-origin, empty",
        "GET, localhost:8765, , none, document",
        "GET, localhost:8765, , cross-site, document"
    })
    void admitsScriptsItsOwnPageAndFollowedLinks(String method, String host, String origin, String site, String use) {
        assertThatCode(() -> guard.admit(method, headers(host, origin, site, use)))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, other.test:8765, , , , host name",
        "GET, localhost.other.test, , , , host name",
        "GET, 127.0.0.1.other.test, , , , host name",
        "GET, , , , , host name",
        "POST, localhost:8765, http://other.test, , , other web sites",
        "POST, localhost:8765, http://localhost:3000, , , other web sites",
        "POST, localhost:8765, null, , , other web sites",
        "POST, localhost:8765, , cross-site, document, other web sites",
        "GET, localhost:8765, , same-site, script, other web sites",
        "GET, localhost:8765, , cross-site, iframe, other web sites"
    })
    void refusesOtherNamesAndOtherSites(
            String method, String host, String origin, String site, String use, String cause) {
        assertThatThrownBy(() -> guard.admit(method, headers(host, origin, site, use)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    private static Headers headers(String... values) {
        List<String> names = List.of("Host", "Origin", "Sec-Fetch-Site", "Sec-Fetch-Dest");
        Headers headers = new Headers();
        for (int i = 0; i < values.length; i++) {
            if (values[i] != null) {
                headers.set(names.get(i), values[i]);
            }
        }
        return headers;
    }
}
