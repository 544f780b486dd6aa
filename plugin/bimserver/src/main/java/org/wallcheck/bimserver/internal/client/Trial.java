package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.util.List;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.bimserver.internal.revision.Scratch;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;

/** Tries out what is about to be stored on a server, by checking a building with nothing in it. */
public final class Trial {
    private static final String EMPTY_MODEL = """
            ISO-10303-21;
            HEADER;
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCPROJECT('0000000000000000000000',$,'',$,$,$,$,$,$);
            ENDSEC;
            END-ISO-10303-21;
            """;

    private Trial() {}

    public static void settings(Parameters parameters) throws Refusal {
        try {
            check(parameters.request());
        } catch (WallcheckException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    public static void review(Input bcf) throws Refusal {
        try (Scratch scratch = Scratch.create()) {
            List<String> unread = check(Request.builder().review(bcf).outputFolder(scratch.path()))
                    .unreadReviews();
            if (!unread.isEmpty()) {
                throw new Refusal("Not attached, since no check could read " + unread.get(0));
            }
        } catch (WallcheckException | IOException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private static Outcome check(Request.Builder request) throws WallcheckException {
        return Wallcheck.check(request.model(Input.of("empty.ifc", EMPTY_MODEL)).build());
    }
}
