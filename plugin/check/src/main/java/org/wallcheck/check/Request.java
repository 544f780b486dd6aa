package org.wallcheck.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What to check and where the results go. Only a model is needed. */
public final class Request {
    final List<Input> models;
    final List<Input> settings;
    final boolean trustedSettings;
    final @Nullable String system;
    final GeometryReader geometry;
    final @Nullable String python;
    final @Nullable Path outputFolder;
    final BcfVersion bcfVersion;
    final @Nullable Input previousIssues;
    final List<Input> reviews;
    final @Nullable Path junitFile;
    final boolean questionPictures;
    final Progress progress;
    final BooleanSupplier cancelled;
    final @Nullable Duration timeLimit;

    private Request(Builder builder) {
        models = List.copyOf(builder.models);
        settings = List.copyOf(builder.settings);
        trustedSettings = builder.trustedSettings;
        system = builder.system;
        geometry = builder.geometry;
        python = builder.python;
        outputFolder = builder.outputFolder;
        bcfVersion = builder.bcfVersion;
        previousIssues = builder.previousIssues;
        reviews = List.copyOf(builder.reviews);
        junitFile = builder.junitFile;
        questionPictures = builder.questionPictures;
        progress = builder.progress;
        cancelled = builder.cancelled;
        timeLimit = builder.timeLimit;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Gathers a request. */
    public static final class Builder {
        private final List<Input> models = new ArrayList<>();
        private final List<Input> settings = new ArrayList<>();
        private final List<Input> reviews = new ArrayList<>();
        private boolean trustedSettings;
        private @Nullable String system;
        private GeometryReader geometry = GeometryReader.AUTO;
        private @Nullable String python;
        private @Nullable Path outputFolder;
        private BcfVersion bcfVersion = BcfVersion.V2_1;
        private @Nullable Input previousIssues;
        private @Nullable Path junitFile;
        private boolean questionPictures;
        private Progress progress = stage -> {};
        private BooleanSupplier cancelled = () -> false;
        private @Nullable Duration timeLimit;

        private Builder() {}

        /** Adds an .ifc or .ifczip model. Several are checked as one building. */
        public Builder model(Input model) {
            models.add(Objects.requireNonNull(model));
            return this;
        }

        /** Adds TOML settings. Where there are several, later ones win. */
        public Builder settings(Input toml) {
            settings.add(Objects.requireNonNull(toml));
            return this;
        }

        /**
         * Lets the settings name the Python that is started for IfcOpenShell. It is off by default, and a server leaves
         * it off, since whoever writes the settings could then start any program.
         */
        public Builder trustSettings(boolean trusted) {
            trustedSettings = trusted;
            return this;
        }

        /** Names the system of load-bearing walls that no rule gives one. */
        public Builder system(@Nullable String id) {
            system = id;
            return this;
        }

        public Builder geometry(GeometryReader reader) {
            geometry = Objects.requireNonNull(reader);
            return this;
        }

        /** Names the Python that has IfcOpenShell, over any in the settings. */
        public Builder python(@Nullable String interpreter) {
            python = interpreter;
            return this;
        }

        /** Names the folder for the outputs, which is made if need be. Without one, they are not written. */
        public Builder outputFolder(@Nullable Path folder) {
            outputFolder = folder;
            return this;
        }

        public Builder bcfVersion(BcfVersion version) {
            bcfVersion = Objects.requireNonNull(version);
            return this;
        }

        /** Gives an earlier BCF file whose topics and comments are carried over. It may be the one to be replaced. */
        public Builder previousIssues(@Nullable Input bcf) {
            previousIssues = bcf;
            return this;
        }

        /**
         * Adds a BCF file that a reviewer sent back, a copy of the previous issues or of any before them. What each
         * reviewer added or changed is merged, in this order. A damaged one is left out, and named in {@link
         * Outcome#unreadReviews}.
         */
        public Builder review(Input bcf) {
            reviews.add(Objects.requireNonNull(bcf));
            return this;
        }

        /** Asks for the verdicts as JUnit XML too. */
        public Builder junitFile(@Nullable Path file) {
            junitFile = file;
            return this;
        }

        /** Asks for a PNG picture of each question's walls, named by {@link Outcome#pictureName}. */
        public Builder questionPictures(boolean wanted) {
            questionPictures = wanted;
            return this;
        }

        public Builder progress(Progress listener) {
            progress = Objects.requireNonNull(listener);
            return this;
        }

        /** Stops the check within a second of this becoming true. It is asked often and by several threads. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelled = Objects.requireNonNull(condition);
            return this;
        }

        /** Stops a check that has run for this long. There is no limit by default. */
        public Builder timeLimit(@Nullable Duration limit) {
            timeLimit = limit;
            return this;
        }

        /** Returns the request, or throws IllegalStateException if it has no model. */
        public Request build() {
            if (models.isEmpty()) {
                throw new IllegalStateException("A request needs a model");
            }
            return new Request(this);
        }
    }
}
