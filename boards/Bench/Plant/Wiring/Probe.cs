using Steading.Hal;

namespace Steading.Bench.Plant;

internal enum ProbeFailure
{
    None,
    Open,
    Short,
    Stuck,
    Drift,
    Spike,
}

/// <summary>One sensor as the panel meets it: late, noisy, in steps, and perhaps broken.</summary>
/// <param name="deviation">The noise's standard deviation.</param>
/// <param name="resolution">The smallest step of the reading.</param>
/// <param name="driftPerH">How fast it moves off once it drifts.</param>
/// <param name="noise">Its own stream.</param>
internal sealed class Probe(double deviation, double resolution, double driftPerH, Noise noise) : ISensor
{
    // A loose terminal: one wild reading every five minutes, up and down in turn.
    private const double SpikeEveryS = 300;
    private const double SpikeLastsS = 2;
    private const double SpikeSize = 30;

    private readonly double _stepsPerUnit = 1 / resolution;
    private Noise _noise = noise;
    private double _sensed = double.NaN;
    private double _sound;
    private double _stuckAt;
    private double _failedForS;
    private double _lastStepS;

    public ProbeFailure Failure { get; private set; }

    /// <summary>Set to take the place of the plant's value.</summary>
    public double? Forced { get; set; }

    /// <summary>Whether it tells the truth as well as it can.</summary>
    public bool IsSound => Failure == ProbeFailure.None && Forced is null;

    public bool IsDisconnected => Failure is ProbeFailure.Open or ProbeFailure.Short;

    /// <summary>What it reads, unless it <see cref="IsDisconnected"/>.</summary>
    public double Value => IsSound ? _sound : Failed(Forced ?? _sound);

    public void Fail(ProbeFailure failure)
    {
        if (failure != Failure)
        {
            (Failure, _stuckAt, _failedForS) = (failure, Forced ?? _sound, 0);
        }
    }

    public void Follow(double truth, double lagS, double stepS)
    {
        _sensed = lagS == 0 || double.IsNaN(_sensed) ? truth : _sensed + ((truth - _sensed) * stepS / (lagS + stepS));
        _sound = Math.Round((_sensed + (deviation * _noise.Bell())) * _stepsPerUnit) * resolution;
        _failedForS += _lastStepS = stepS;
    }

    public SensorStatus Read(out double value)
    {
        value = IsDisconnected ? 0 : Value;
        return Failure == ProbeFailure.Open ? SensorStatus.Open : Failure == ProbeFailure.Short ? SensorStatus.Shorted : SensorStatus.Ok;
    }

    private double Failed(double value) => Failure switch
    {
        ProbeFailure.Stuck => _stuckAt,
        ProbeFailure.Drift => value + (driftPerH * _failedForS / 3600),
        ProbeFailure.Spike when _failedForS % SpikeEveryS < Math.Max(SpikeLastsS, _lastStepS) => value + ((int)(_failedForS / SpikeEveryS) % 2 == 0 ? SpikeSize : -SpikeSize),
        _ => value,
    };
}
