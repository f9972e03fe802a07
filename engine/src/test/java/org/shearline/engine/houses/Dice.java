package org.shearline.engine.houses;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. Half of all houses have round dimensions, which meet the engine's thresholds exactly. */
final class Dice {
    private final Random random;
    private final boolean round;

    Dice(long seed) {
        // Neighboring seeds start Random alike, so they are scattered first.
        random = new Random(new SplittableRandom(seed).nextLong());
        round = random.nextBoolean();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double between(double least, double most) {
        return Math.rint(1000 * (least + (most - least) * random.nextDouble())) / 1000;
    }

    /** A dimension in feet: a multiple of 6 in, where the house is round and the range holds one. */
    double feet(double least, double most) {
        double any = between(least, most);
        double rounded = Math.rint(2 * any) / 2;
        return round && rounded >= least && rounded <= most ? rounded : any;
    }

    double sign() {
        return chance(0.5) ? 1 : -1;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    Random random() {
        return random;
    }
}
