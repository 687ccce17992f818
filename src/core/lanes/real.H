// SPDX-License-Identifier: GPL-3.0-or-later
//
// The arithmetic that the formulas are written in. A Real is a double, or a
// vector of lanes of doubles (the compiler's vector extension), on which the
// operators and ?: act lane by lane.

#ifndef swm_real_H
#define swm_real_H

#include "core/lanes/lanes.H"

#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

namespace swm
{

template<class Real>
constexpr int laneCount = sizeof(Real) / sizeof(double);

//- The same value in every lane
template<class Real>
Real broadcast(const double value)
{
    return value - Real{};
}

template<class Real>
double lane(const Real& x, [[maybe_unused]] const int i)
{
    if constexpr (std::is_same_v<Real, double>)
    {
        return x;
    }
    else
    {
        return x[i];
    }
}

template<class Real, class Function, int... Lanes>
Real fromLanes(const Function& valueOf, std::integer_sequence<int, Lanes...>)
{
    return Real{valueOf(Lanes)...};
}

//- The Real whose lane i holds valueOf(i). In one expression: g++ would
//  repeat a gather that fills one lane after another, wherever it is used.
template<class Real, class Function>
Real fromLanes(const Function& valueOf)
{
    return fromLanes<Real>(
        valueOf, std::make_integer_sequence<int, laneCount<Real>>());
}

template<class Real>
Real sqrt(const Real& x)
{
    return fromLanes<Real>([&](const int i) { return std::sqrt(lane(x, i)); });
}

template<class Real>
Real abs(const Real& x)
{
    return max(x, -x);
}

template<class Real>
Real clamp(const Real& x, const Real& least, const Real& greatest)
{
    return min(max(x, least), greatest);
}

//- The one that is nearer zero; zero if their signs differ
template<class Real>
Real minmod(const Real& a, const Real& b)
{
    return clamp(a, min(b, Real{}), max(b, Real{}));
}


//- Too small to matter in a sum, and safe to divide by
constexpr double vanishing = 1e-200;

//- a/b, for a b that is not negative, and an a that is zero where b is
template<class Real>
Real quotient(const Real& a, const Real& b)
{
    return a / max(b, broadcast<Real>(vanishing));
}

template<class Real>
Real positivePart(const Real& x)
{
    return max(x, Real{});
}

//- 1 where a comparison holds, and 0 elsewhere
template<class Real, class Mask>
Real oneWhere(const Mask& holds)
{
    return holds ? broadcast<Real>(1) : Real{};
}

//- Integers in as many lanes
template<class Real>
using Bits = std::conditional_t<
    std::is_same_v<Real, double>,
    std::int64_t,
    decltype(Real{} < Real{})>;

template<class To, class From>
To bitCast(const From& from)
{
    To to;
    std::memcpy(&to, &from, sizeof(to));
    return to;
}

//- Of a positive number, to round-off
template<class Real>
Real inverseCubeRoot(const Real& x)
{
    // A third of the exponent is right to 4 %. Each pass of the binomial series
    // then gives four times as many digits.
    Real y = bitCast<Real>(
        0x553ef0ff00000000 - (bitCast<Bits<Real>>(x) >> 32) * 0x55555555);
    for (int pass = 0; pass < 2; ++pass)
    {
        const Real e = 1.0 - (x * y) * (y * y);
        y += (y * e) * (1.0 / 3 + e * (2.0 / 9 + e * (14.0 / 81)));
    }
    return y;
}

//- A sum with this has a small integer in its lowest bits
constexpr double integerShift = 0x1.8p52;
constexpr int mantissaBits = 52;

//- Of a positive number, to 1e-12
template<class Real>
Real logarithm(const Real& x)
{
    // x = m 2^k with m near 1, and ln m = 2 atanh(s)
    const auto bits = bitCast<Bits<Real>>(x);
    const auto k = (bits - bitCast<std::int64_t>(M_SQRT1_2)) >> mantissaBits;
    const Real m = bitCast<Real>(bits - k * (std::int64_t(1) << mantissaBits));
    const Real s = (m - 1.0) / (m + 1.0);
    Real series{};
    for (int power = 13; power > 0; power -= 2)
    {
        series = series * (s * s) + 2.0 / power;
    }
    const Real exponent =
        bitCast<Real>(k + bitCast<std::int64_t>(integerShift)) - integerShift;
    return M_LN2 * exponent + s * series;
}

//- exp(-x) for an x that is not negative, to 1e-12
template<class Real>
Real decayFactor(const Real& x)
{
    // x = k ln 2 - r, and Taylor's series in r
    constexpr double noneLeft = 70;
    const Real bounded = min(x, broadcast<Real>(noneLeft));
    const Real shifted = M_LOG2E * bounded + integerShift;
    const Real r = M_LN2 * (shifted - integerShift) - bounded;
    Real series = broadcast<Real>(1);
    for (int power = 10; power > 0; --power)
    {
        series = 1.0 + ((1.0 / power) * r) * series;
    }
    const auto k =
        bitCast<Bits<Real>>(shifted) - bitCast<std::int64_t>(integerShift);
    return bitCast<Real>(bitCast<Bits<Real>>(series) - (k << mantissaBits));
}


//- A horizontal vector
template<class Real>
struct Vec2
{
    Real x;
    Real y;
};

using vec2 = Vec2<double>;

template<class Real>
Vec2<Real> operator+(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return {a.x + b.x, a.y + b.y};
}

template<class Real>
Vec2<Real> operator-(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return {a.x - b.x, a.y - b.y};
}

template<class Real>
Vec2<Real> operator-(const Vec2<Real>& a)
{
    return {-a.x, -a.y};
}

template<class Factor, class Real>
auto operator*(const Factor& s, const Vec2<Real>& a) -> Vec2<decltype(s * a.x)>
{
    return {s * a.x, s * a.y};
}

template<class Real>
Vec2<Real>& operator+=(Vec2<Real>& a, const Vec2<Real>& b)
{
    return a = a + b;
}

template<class Real>
Real dot(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return a.x * b.x + a.y * b.y;
}

//- Positive if b lies to the left of a
template<class Real>
Real cross(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return a.x * b.y - a.y * b.x;
}

template<class Real>
Real length(const Vec2<Real>& a)
{
    return sqrt(dot(a, a));
}

template<class Real>
Vec2<Real> noLongerThan(const Real& most, const Vec2<Real>& a)
{
    return quotient(most, max(length(a), most)) * a;
}

//- The image of a in a line whose normal n may have any length
inline vec2 mirrored(const vec2& a, const vec2& n)
{
    return a - (2 * dot(a, n) / dot(n, n)) * n;
}

} // namespace swm

#endif
