package org.merit.solver.swarm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.Landscape;

class OperatorsTest {
  /** Every uniform draw is 0.75. */
  private static final RandomGenerator FIXED = () -> 3L << 62;

  private final Landscape valley = new Landscape(1, genes -> Math.abs(genes[0] - 70));
  private final Particle particle = new Particle(1);
  private final Landmark leader = new Landmark(1, 0);

  /** At 50 with velocity 4, its best at 60 and its worst at 20; the leader is at 70. */
  OperatorsTest() {
    for (double x : new double[] {20, 60, 50}) {
      particle.position[0] = x;
      particle.remember(Math.abs(x - 70));
    }
    particle.velocity[0] = 4;
    leader.move(new double[] {70}, 0);
  }

  @Test
  void theClassicRuleHalfwayThroughARun() {
    assertEquals(
        0.65 * 4 + 15 + 30,
        new InertialSteering(new Sweep(0.9, 0.4), 2, 0, 2)
            .velocity(particle, 0, leader, 0.5, FIXED),
        1e-12);
  }

  @Test
  void aversionPushesAwayFromTheWorst() {
    assertEquals(
        0.9 * 4 + 12 + 9 + 30,
        new InertialSteering(new Sweep(0.9, 0.4), 1.6, 0.4, 2)
            .velocity(particle, 0, leader, 0, FIXED),
        1e-12);
  }

  @Test
  void selfOrganizingHasNoInertiaAndRestartsAStalledParticle() {
    Steering steering =
        new SelfOrganizingSteering(new Sweep(2.5, 0.2), new Sweep(0.2, 2.2), 0, 0.5, valley);
    assertEquals(1.5 + 33, steering.velocity(particle, 0, leader, 1, FIXED), 1e-12);
    particle.position[0] = 70;
    particle.remember(0);
    SplittableRandom random = new SplittableRandom(1);
    DoubleSummaryStatistics speeds =
        DoubleStream.generate(() -> steering.velocity(particle, 0, leader, 1, random))
            .limit(20_000)
            .summaryStatistics();
    assertEquals(-50, speeds.getMin(), 0.1);
    assertEquals(50, speeds.getMax(), 0.1);
    assertEquals(0, speeds.getAverage(), 0.9);
  }

  @Test
  void speedIsLimitedAndTheLeaderOnlyImproves() {
    Swarm swarm = new Swarm(1, 0.15, valley, FIXED);
    Steering headlong = (each, gene, best, progress, random) -> 1000;
    assertTrue(swarm.fly(headlong));
    assertFalse(swarm.fly(headlong));
    assertEquals(List.of(50.0, 65.0, 80.0), valley.visited(0));
    assertEquals(65, swarm.leader().at(0));
  }

  @Test
  void theLocalSearchFollowsImprovementsInAShrinkingBox() {
    leader.move(new double[] {50}, 20);
    new LocalRandomSearch(0.32, 0.5, 4, 1, valley).improve(leader, FIXED);
    assertEquals(List.of(66.0, 74.0, 70.0, 72.0), valley.visited(0));
    assertEquals(70, leader.at(0));
  }
}
