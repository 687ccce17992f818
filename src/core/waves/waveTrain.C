// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/waves/waveTrain.H"
#include "core/lanes/bisection.H"

#include <algorithm>
#include <random>

namespace swm
{
namespace
{

double frequencyOf(const waveTrain::regularWave& wave)
{
    return 2 * M_PI / wave.period;
}


//- The periodic solution of Serre's equations (Carter and Cienfuegos 2011),
//  trough + H cn^2(K k x/pi | m)
struct cnoidalWave
{
    cnoidalWave(const waveMedium& medium, const double H, const double m) :
        K(std::comp_ellint_1(std::sqrt(m)))
    {
        const double h = medium.depth;
        const double E = std::comp_ellint_2(std::sqrt(m));
        const double trough = h - H * (E / K - 1 + m) / m;
        const double roots = (trough + H - H / m) * trough * (trough + H);

        speed = std::sqrt(medium.g * max(roots, 0.0)) / h;

        // A guard for the division, where a trial m gives no wave
        constexpr double leastRoots = 1e-9;
        k = M_PI / K
            * std::sqrt(3 * H / (4 * m * max(roots, leastRoots * h * h * h)));
    }

    double K;
    double speed;
    double k;
};

} // namespace
} // namespace swm


void swm::waveTrain::addHarmonic(
    const regularWave& wave,
    const double k,
    const int n,
    const double amplitude)
{
    const double omega = frequencyOf(wave);
    const double speed = omega / k - dot(medium_.current, wave.direction);

    sinusoids_.push_back(
        {amplitude,
         (n * k) * wave.direction,
         n * omega,
         n * wave.phase,
         speed * wave.direction,
         medium_.pressurePerHeight(n * k, speed)});
}


void swm::waveTrain::addSine(const regularWave& wave)
{
    addHarmonic(
        wave,
        medium_.wavenumber(frequencyOf(wave), wave.direction),
        1,
        wave.height / 2);
}


void swm::waveTrain::addRegular(const regularWave& wave)
{
    const double k = medium_.wavenumber(frequencyOf(wave), wave.direction);
    const double kh = k * medium_.depth;
    const double Ursell =
        wave.height / medium_.depth * std::pow(2 * M_PI / kh, 2);

    // A choice. From 8 pi^2/3 = 26 on, Stokes's wave has a bump in its trough.
    constexpr double cnoidalUrsell = 20;
    if (medium_.isDispersive && Ursell > cnoidalUrsell)
    {
        addCnoidal(wave);
        return;
    }

    addSine(wave);
    if (medium_.isDispersive)
    {
        const double a = wave.height / 2;
        const double t = std::tanh(kh);
        addHarmonic(wave, k, 2, k * a * a * (3 - t * t) / (4 * t * t * t));
    }
}


void swm::waveTrain::addCnoidal(const regularWave& wave)
{
    const double along = dot(medium_.current, wave.direction);

    // K(m) is infinite at one
    constexpr double greatestM = 1 - 1e-14;
    const double m = bisect(
        0.5,
        greatestM,
        [&](const double trial)
        {
            const cnoidalWave c(medium_, wave.height, trial);
            return c.k * (c.speed + along) > frequencyOf(wave);
        });

    // The Fourier series of cn^2, in powers of the nome
    const cnoidalWave c(medium_, wave.height, m);
    const double nome =
        std::exp(-M_PI * std::comp_ellint_1(std::sqrt(1 - m)) / c.K);
    const double scale = 2 * M_PI * M_PI * wave.height / (m * c.K * c.K);

    // Of the first: far below the error of any mesh
    constexpr double leastHarmonic = 1e-6;
    for (int n = 1; std::pow(nome, n - 1) > leastHarmonic; ++n)
    {
        const double power = std::pow(nome, n);
        addHarmonic(
            wave,
            frequencyOf(wave) / (c.speed + along),
            n,
            scale * n * power / (1 - power * power));
    }
}


void swm::waveTrain::addSpectrum(
    const regularWave& peak, const double gamma, const unsigned seed)
{
    // The engine's numbers, unlike a distribution's, are alike on all platforms
    std::mt19937 engine(seed);
    const auto random = [&engine] { return double(engine()) / 0x1p32; };

    // From 0.5 to 3 times the peak's frequency. Each lies anywhere in its band,
    // so that the sea does not repeat.
    constexpr int nBands = 200;
    std::vector<regularWave> waves;
    double energy = 0;
    for (int band = 0; band < nBands; ++band)
    {
        const double f = 0.5 + 2.5 * (band + random()) / nBands;
        const double offPeak = (f - 1) / (f < 1 ? 0.07 : 0.09);
        const double density = std::exp(-1.25 / std::pow(f, 4)) / std::pow(f, 5)
            * std::pow(gamma, std::exp(-offPeak * offPeak / 2));

        energy += density;
        waves.push_back(
            {std::sqrt(density),
             peak.period / f,
             2 * M_PI * random(),
             peak.direction});
    }

    for (regularWave& wave : waves)
    {
        wave.height *= peak.height / std::sqrt(2 * energy);
        addSine(wave);
    }
}


void swm::waveTrain::addSolitary(
    const double height,
    const vec2& direction,
    const std::optional<double> crestTime)
{
    const double h = medium_.depth;
    const double speed = std::sqrt(medium_.g * (h + height));
    const double decayRate = std::sqrt(0.75 * height / (h + height)) / h;

    // A choice: by default the wave starts at a thousandth of its height
    constexpr double crestOverFoot = 1000;
    const double lead =
        std::acosh(std::sqrt(crestOverFoot)) / (decayRate * speed);

    solitaryWaves_.push_back(
        {height, direction, crestTime.value_or(lead), speed, decayRate});
}


swm::waveSample swm::waveTrain::at(const vec2& x, const double time) const
{
    waveSample sum;
    for (const sinusoid& s : sinusoids_)
    {
        const double rise =
            s.amplitude * std::cos(dot(s.k, x) - s.omega * time + s.phase);
        sum.rise += rise;
        sum.discharge += rise * s.velocity;
        sum.pressure += rise * s.pressurePerHeight;
    }

    const double h = medium_.depth;

    // In decay lengths, so that cosh does not overflow
    constexpr double farthest = 100;
    for (const solitaryWave& s : solitaryWaves_)
    {
        const double run = (s.speed + dot(medium_.current, s.direction))
            * (time - s.crestTime);
        const double fromCrest =
            min(s.decayRate * std::abs(dot(s.direction, x) - run), farthest);
        const double rise = s.height / std::pow(std::cosh(fromCrest), 2);

        // The flux of momentum is uniform in the wave's own frame
        sum.rise += rise;
        sum.discharge += (rise * s.speed) * s.direction;
        sum.pressure += rise
            * (s.speed * s.speed * h / (h + rise) - medium_.g * (h + rise / 2));
    }
    return sum;
}


double swm::waveTrain::meanWavenumber() const
{
    double energy = 0;
    double sum = 0;
    for (const sinusoid& s : sinusoids_)
    {
        energy += s.amplitude * s.amplitude;
        sum += s.amplitude * s.amplitude * length(s.k);
    }
    return energy > 0 ? sum / energy : 0;
}


double swm::waveTrain::leadingPeriod() const
{
    const auto highest = std::max_element(
        sinusoids_.begin(),
        sinusoids_.end(),
        [](const sinusoid& a, const sinusoid& b)
        { return a.amplitude < b.amplitude; });
    return highest == sinusoids_.end() ? 0 : 2 * M_PI / highest->omega;
}


double swm::waveTrain::height() const
{
    double H = 0;
    for (const sinusoid& s : sinusoids_)
    {
        H = std::hypot(H, 2 * s.amplitude);
    }
    for (const solitaryWave& s : solitaryWaves_)
    {
        H = max(H, s.height);
    }
    return H;
}
