"""IPOPT on the problems of ScalingBenchmark, from the same starts and to the same tolerances.

    python ipopt_scaling.py arcs|raising exact|limited-memory SIZE...
"""
import sys
import time

import cyipopt
import numpy as np


class Counted:
    iterations = 0

    def intermediate(self, mode, iteration, *rest):
        self.iterations = iteration


class ThrustArcs(Counted):
    """As ThrustArcs.java. The variables are a throttle and an angle for each arc."""

    def __init__(self, size):
        self.arcs = size // 2
        duration = 6 * np.pi
        share = (np.arange(self.arcs) + 0.5) / self.arcs
        cos, sin, one = np.cos(share * duration), np.sin(share * duration), np.ones(self.arcs)
        self.along = np.array([2 * one, 2 * cos, 2 * sin, -3 * (1 - share)]) / self.arcs
        self.radial = np.array([0 * one, sin, -cos, -2 / duration * one]) / self.arcs
        self.start = np.tile([0.5, 0], self.arcs)
        self.lower = np.tile([0, -np.inf], self.arcs)
        self.upper = np.tile([1, np.inf], self.arcs)
        self.rows = 4
        self.feasibility, self.optimality = 1e-9, 1e-3 / self.arcs

    def effects(self, x):
        forward, outward = np.cos(x[1::2]), np.sin(x[1::2])
        return self.along * forward + self.radial * outward, self.radial * forward - self.along * outward

    def objective(self, x):
        return np.mean(x[::2] + x[::2] ** 2 / 2)

    def gradient(self, x):
        return np.column_stack([(1 + x[::2]) / self.arcs, np.zeros(self.arcs)]).ravel()

    def constraints(self, x):
        return self.effects(x)[0] @ x[::2] - [0.7, 0.55, 0.2, -0.6]

    def jacobian(self, x):
        effect, turned = self.effects(x)
        return np.stack([effect, turned * x[::2]], axis=-1).ravel()

    def hessianstructure(self):
        at = 2 * np.arange(self.arcs)
        return np.concatenate([at, at + 1, at + 1]), np.concatenate([at, at, at + 1])

    def hessian(self, x, multipliers, weight):
        effect, turned = self.effects(x)
        return np.concatenate([np.full(self.arcs, weight / self.arcs), multipliers @ turned, -x[::2] * (multipliers @ effect)])


class OrbitRaising(Counted):
    """As OrbitRaising.java. The variables are r, u, v and an angle for each interval, and the last r, u and v."""

    def __init__(self, size):
        self.intervals = size // 4
        self.h = 3.32 / self.intervals
        self.push = 0.1405 / (1 - 0.0749 * self.h * (np.arange(self.intervals) + 0.5))
        self.start = np.tile([1.0, 0, 1, 0], self.intervals + 1)[:-1]
        self.lower, self.upper = np.full(self.start.size, -np.inf), np.full(self.start.size, np.inf)
        self.lower[:3] = self.upper[:3] = self.start[:3]
        self.rows = 3 * self.intervals + 2
        self.feasibility, self.optimality = 1e-7 / self.intervals, 1e-3 / self.intervals
        self.columns = 4 * np.arange(self.intervals)[:, None] + np.arange(7)
        # From an interval's seven variables to its mean state and its angle, and to the change of its state.
        self.mean = np.hstack([np.diag([0.5, 0.5, 0.5, 1]), np.eye(4, 3) / 2])
        self.change = np.hstack([-np.eye(3, 4), np.eye(3)])
        self.triangle = np.tril_indices(7)

    def midpoints(self, x):
        r, u, v, angle = self.mean @ x[self.columns].T
        return r, u, v, self.push * np.sin(angle), self.push * np.cos(angle)

    def objective(self, x):
        return -x[-3]

    def gradient(self, x):
        return -np.eye(1, x.size, x.size - 3)[0]

    def constraints(self, x):
        r, u, v, out, ahead = self.midpoints(x)
        rates = np.column_stack([u, v * v / r - 1 / r**2 + out, -u * v / r + ahead])
        return np.append(x[self.columns] @ self.change.T - self.h * rates, [x[-2], x[-1] - x[-3] ** -0.5])

    def jacobianstructure(self):
        last, n = self.rows - 1, self.start.size
        return (np.append(np.repeat(np.arange(last - 1), 7), [last - 1, last, last]),
                np.append(np.repeat(self.columns, 3, axis=0), [n - 2, n - 1, n - 3]))

    def jacobian(self, x):
        r, u, v, out, ahead = self.midpoints(x)
        zero = 0 * r
        rates = np.array([[zero, zero + 1, zero, zero],
                          [2 / r**3 - v * v / r**2, zero, 2 * v / r, ahead],
                          [u * v / r**2, -v / r, -u / r, -out]])
        return np.append(self.change - self.h * rates.transpose(2, 0, 1) @ self.mean, [1, 1, x[-3] ** -1.5 / 2])

    def hessianstructure(self):
        return tuple(np.append(self.columns[:, side], self.start.size - 3) for side in self.triangle)

    def hessian(self, x, multipliers, weight):
        r, u, v, out, ahead = self.midpoints(x)
        a, b, zero = multipliers[1:-2:3], multipliers[2:-2:3], 0 * r
        ru, rv = b * v / r**2, (b * u - 2 * a * v) / r**2
        rates = np.array([[a * (2 * v * v / r**3 - 6 / r**4) - 2 * b * u * v / r**3, ru, rv, zero],
                          [ru, zero, -b / r, zero],
                          [rv, -b / r, 2 * a / r, zero],
                          [zero, zero, zero, -a * out - b * ahead]])
        blocks = -self.h * self.mean.T @ rates.transpose(2, 0, 1) @ self.mean
        return np.append(blocks[:, self.triangle[0], self.triangle[1]], -0.75 * multipliers[-1] * x[-3] ** -2.5)


def main(name, hessian, *sizes):
    for size in sizes:
        model = {"arcs": ThrustArcs, "raising": OrbitRaising}[name](int(size))
        zeros = np.zeros(model.rows)
        problem = cyipopt.Problem(model.start.size, model.rows, model, model.lower, model.upper, zeros, zeros)
        options = {"hessian_approximation": hessian, "print_level": 0, "sb": "yes", "max_iter": 1000, "max_cpu_time": 60.0,
                   "tol": model.optimality, "constr_viol_tol": model.feasibility}
        for key, value in options.items():
            problem.add_option(key, value)
        began = time.process_time()
        result = problem.solve(model.start)[1]
        seconds = time.process_time() - began
        print(f"{name} {size}: status {result['status']} {result['obj_val']:.8f}, {model.iterations} iterations, {seconds:.3f} s",
              flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
