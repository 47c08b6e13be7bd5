"""The long run of SimulationBenchmark in SciPy: one solve_ivp call for each of 10,000 switches."""
import json

from scipy.integrate import solve_ivp

time, temperature, heating = 0.0, 22.0, False
for _ in range(10_000):
    target, bound = (25, 22) if heating else (15, 18)

    def reached(t, y):
        return y[0] - bound

    reached.terminal = True
    leg = solve_ivp(lambda t, y: [target - y[0]], (time, 1e5), [temperature],
                    method="DOP853", rtol=1e-9, atol=1e-9, events=reached)
    time, temperature, heating = leg.t_events[0][0], leg.y_events[0][0][0], not heating
print(json.dumps({"time": time}))
