package org.wallcheck.app.internal.serve;

import com.sun.net.httpserver.Headers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps other web sites, open in the same browser, from using the server. */
final class Guard {
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[^:/@\\s]+)(?::\\d+)?");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d+(?:\\.\\d+){3}");

    private final Set<String> names = new HashSet<>();

    Guard(List<String> allowedNames) {
        names.add("localhost");
        allowedNames.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    }

    void admit(String method, Headers headers) throws Refusal {
        String authority = header(headers, "Host");
        Matcher parts = AUTHORITY.matcher(authority);
        // A site can point its own name at this computer (DNS rebinding), but it cannot pose as a bare address.
        if (!parts.matches()
                || !(names.contains(parts.group(1))
                        || ADDRESS.matcher(parts.group(1)).matches())) {
            throw new Refusal(
                    403,
                    "This server does not answer to that host name. Use its address, or start it with --allow-host NAME.");
        }
        String origin = header(headers, "Origin");
        boolean foreignOrigin =
                !origin.isEmpty() && !origin.equals("http://" + authority) && !origin.equals("https://" + authority);
        boolean foreignSite = header(headers, "Sec-Fetch-Site").endsWith("-site");
        boolean followedLink =
                method.equals("GET") && header(headers, "Sec-Fetch-Dest").equals("document");
        if (foreignOrigin || (foreignSite && !followedLink)) {
            throw new Refusal(403, "Requests from other web sites are refused.");
        }
    }

    private static String header(Headers headers, String name) {
        return Objects.requireNonNullElse(headers.getFirst(name), "").toLowerCase(Locale.ROOT);
    }
}
