package studio.apml.prover;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A monitor that remembers what it was told, and cancels once it has been told a given thing. */
final class Recorder implements Monitor {
    final List<String> seen = new CopyOnWriteArrayList<>();
    volatile String cancelAt = "";

    static Recorder cancellingAt(String progress) {
        Recorder recorder = new Recorder();
        recorder.cancelAt = progress;
        return recorder;
    }

    @Override
    public void progress(Phase phase, int percent) {
        seen.add(phase + " " + percent);
    }

    @Override
    public boolean cancelled() {
        return seen.contains(cancelAt);
    }
}
