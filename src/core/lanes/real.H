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


//- Of a positive number, to round-off
template<class Real>
Real inverseCubeRoot(const Real& x)
{
    // A third of the exponent is right to 4 %, and Newton's method does the
    // rest
    using Bits = std::conditional_t<
        std::is_same_v<Real, double>,
        std::int64_t,
        decltype(x < Real{})>;
    Bits bits;
    std::memcpy(&bits, &x, sizeof(x));
    bits = 0x553ef0ff00000000 - (bits >> 32) * 0x55555555;

    Real y;
    std::memcpy(&y, &bits, sizeof(y));
    for (int step = 0; step < 4; ++step)
    {
        y += (1.0 / 3) * y * (1.0 - (x * y) * (y * y));
    }
    return y;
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
    return (most / max(max(length(a), most), broadcast<Real>(1e-300))) * a;
}

//- The image of a in a line whose normal n may have any length
inline vec2 mirrored(const vec2& a, const vec2& n)
{
    return a - (2 * dot(a, n) / dot(n, n)) * n;
}

} // namespace swm

#endif
