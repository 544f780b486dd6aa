package org.wallcheck.ifcopenshell.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.GeometryKernel;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifcopenshell.internal.host.Host;

/** Asks IfcOpenShell for one body after another, and starts a new host whenever one dies or stops answering. */
public final class IfcOpenShellKernel implements GeometryKernel {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);
    private static final int BYTES_OPENED_PER_SECOND = 1 << 20;

    private final Duration patience;

    public IfcOpenShellKernel() {
        this(PATIENCE);
    }

    /** Takes how long to wait for one body. */
    IfcOpenShellKernel(Duration patience) {
        this.patience = patience;
    }

    @Override
    public Map<Integer, Answer> read(IfcSource source, List<Integer> entities, @Nullable String python) {
        return read(source, entities, python, () -> false);
    }

    @Override
    public Map<Integer, Answer> read(
            IfcSource source, List<Integer> entities, @Nullable String python, BooleanSupplier cancelled) {
        Map<Integer, Answer> answers = new LinkedHashMap<>();
        if (entities.isEmpty()) {
            return answers;
        }
        boolean found = false;
        try (Workspace workspace = new Workspace()) {
            Interpreter interpreter = Pythons.find(python);
            found = true;
            PlainCopy.write(source.bytes(), workspace.resolve(Host.MODEL));
            Duration opening = PATIENCE.plusSeconds(source.bytes().length / BYTES_OPENED_PER_SECOND);
            Iterator<Integer> pending = entities.iterator();
            Duration wait = patience;
            while (pending.hasNext() && !cancelled.getAsBoolean()) {
                try (HostProcess host = new HostProcess(Host.class, interpreter, workspace)) {
                    host.stopWhen(cancelled);
                    awaitModel(host, opening);
                    // Each hang shortens the next wait, so that a model full of them still ends.
                    if (!ask(host, pending, wait, answers) && wait.compareTo(LEAST_PATIENCE) > 0) {
                        wait = wait.dividedBy(2);
                    }
                }
            }
        } catch (IOException e) {
            Answer none = new Answer(null, e.getMessage(), !found);
            entities.forEach(entity -> answers.putIfAbsent(entity, none));
        }
        return answers;
    }

    private static void awaitModel(HostProcess host, Duration wait) throws IOException {
        String reply;
        try {
            reply = host.reply(wait);
        } catch (IOException | TimeoutException e) {
            throw new IOException("IfcOpenShell could not open the model: it " + e.getMessage(), e);
        }
        if (!reply.equals(Host.READY)) {
            throw new IOException("IfcOpenShell could not open the model: " + reply.substring(Host.PROBLEM.length()));
        }
    }

    /** Goes on until nothing is pending or the host is lost. Returns false if it hung. */
    private static boolean ask(HostProcess host, Iterator<Integer> pending, Duration wait, Map<Integer, Answer> answers)
            throws InterruptedIOException {
        while (pending.hasNext()) {
            int entity = pending.next();
            try {
                host.send(Integer.toString(entity));
                answers.put(entity, answer(host.reply(wait)));
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException | TimeoutException e) {
                answers.put(entity, new Answer(null, "IfcOpenShell " + e.getMessage()));
                return e instanceof IOException;
            }
        }
        return true;
    }

    private static Answer answer(String reply) {
        if (reply.startsWith(Host.PROBLEM)) {
            return new Answer(null, "IfcOpenShell could not read it: " + reply.substring(Host.PROBLEM.length()));
        }
        int space = reply.lastIndexOf(' ');
        ByteBuffer pointBytes = decode(reply.substring(Host.MESH.length(), space));
        ByteBuffer triangleBytes = decode(reply.substring(space + 1));
        double[] points = new double[pointBytes.remaining() / Double.BYTES];
        int[] triangles = new int[triangleBytes.remaining() / Integer.BYTES];
        pointBytes.asDoubleBuffer().get(points);
        triangleBytes.asIntBuffer().get(triangles);
        if (triangles.length == 0 || !Arrays.stream(points).allMatch(Double::isFinite)) {
            return new Answer(null, "IfcOpenShell found no solid in it");
        }
        Mesh mesh = new Mesh(points, triangles);
        return new Answer(mesh.volume() < 0 ? turnedInsideOut(mesh) : mesh, null);
    }

    private static Mesh turnedInsideOut(Mesh mesh) {
        int[] reversed = new int[mesh.triangles().length];
        Arrays.setAll(reversed, i -> mesh.triangles()[reversed.length - 1 - i]);
        return new Mesh(mesh.points(), reversed);
    }

    private static ByteBuffer decode(String base64) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.nativeOrder());
    }
}
