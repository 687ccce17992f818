// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/handover/wetGeometry.H"

#include <algorithm>

namespace swm
{
namespace
{

//- A quarter turn anticlockwise
vec2 toLeft(const vec2& v)
{
    return {-v.y, v.x};
}


//- Whether it casts no shadow, but for round-off
bool isUpright(const triangle& t)
{
    const vec2 a = t[1].place - t[0].place;
    const vec2 b = t[2].place - t[0].place;
    constexpr double roundOff = 1e-12;
    return std::abs(planArea(t)) <= roundOff * (dot(a, a) + dot(b, b));
}


//- The height of a surface above a triangle that is not upright
plane heightAbove(const plane& surface, const triangle& t)
{
    const vec2 slope = (0.5 / planArea(t))
        * ((t[2].level - t[0].level) * toLeft(t[1].place - t[0].place)
           - (t[1].level - t[0].level) * toLeft(t[2].place - t[0].place));
    return {
        surface(t[0].place) - t[0].level, surface.slope - slope, t[0].place};
}

} // namespace
} // namespace swm


swm::polygon swm::clipped(const polygon& whole, const plane& inside)
{
    // Sutherland and Hodgman (1974)
    polygon part;
    part.reserve(whole.size() + 1);
    for (std::size_t i = 0; i < whole.size(); ++i)
    {
        const vec2& a = whole[i];
        const vec2& b = whole[(i + 1) % whole.size()];
        const double atA = inside(a);
        const double atB = inside(b);
        if (atA >= 0)
        {
            part.push_back(a);
        }
        if ((atA >= 0) != (atB >= 0))
        {
            part.push_back(a + (atA / (atA - atB)) * (b - a));
        }
    }
    return part;
}


swm::polygon swm::clipped(const polygon& whole, const box& inside)
{
    polygon part = whole;
    for (const vec2& axis : {vec2{1, 0}, vec2{0, 1}})
    {
        part = clipped(part, plane{0, axis, inside.lower});
        part = clipped(part, plane{0, -axis, inside.upper});
    }
    return part;
}


double swm::planArea(const triangle& t)
{
    return dot(toLeft(t[1].place - t[0].place), t[2].place - t[0].place) / 2;
}


swm::polygon swm::shadowOn(const polygon& ground, const triangle& t)
{
    polygon part = isUpright(t) ? polygon() : ground;
    const double turn = planArea(t) > 0 ? 1 : -1;
    for (int i = 0; i < 3 && !part.empty(); ++i)
    {
        const vec2 side = t[(i + 1) % 3].place - t[i].place;
        part = clipped(part, plane{0, turn * toLeft(side), t[i].place});
    }
    return part;
}


double swm::integral(const plane& f, const polygon& ground)
{
    double sum = 0;
    for (std::size_t i = 2; i < ground.size(); ++i)
    {
        sum += planArea({{{ground[0], 0}, {ground[i - 1], 0}, {ground[i], 0}}})
            * (f(ground[0]) + f(ground[i - 1]) + f(ground[i])) / 3;
    }
    return sum;
}


void swm::shell::add(const triangle& part)
{
    triangles_.push_back(part);
    for (const corner& c : part)
    {
        plan_.add(c.place);
        bottom_ = min(bottom_, c.level);
        top_ = max(top_, c.level);
        volume_ += planArea(part) * (c.level - triangles_[0][0].level) / 3;
    }
    floorArea_ += max(-planArea(part), 0.0);
    area_ += areaOf(part);
}


double swm::shell::volumeUnder(const plane& surface) const
{
    const vec2 half = 0.5 * (plan_.upper - plan_.lower);
    const double middle = surface(plan_.lower + half);
    const double rise =
        std::abs(surface.slope.x) * half.x + std::abs(surface.slope.y) * half.y;
    if (middle + rise <= bottom_ || middle - rise >= top_)
    {
        return middle > bottom_ ? volume_ : 0;
    }

    double sum = 0;
    for (const triangle& t : triangles_)
    {
        if (!isUpright(t))
        {
            // A floor runs clockwise, so its integral has the wrong sign too
            const plane depth = heightAbove(surface, t);
            sum -= integral(
                depth, clipped({t[0].place, t[1].place, t[2].place}, depth));
        }
    }
    return sum;
}


double swm::shell::volumeUnder(
    const plane& surface, const polygon& ground) const
{
    double sum = 0;
    for (const triangle& t : triangles_)
    {
        if (const polygon shadow = shadowOn(ground, t); !shadow.empty())
        {
            const plane depth = heightAbove(surface, t);
            sum += (planArea(t) < 0 ? 1 : -1)
                * integral(depth, clipped(shadow, depth));
        }
    }
    return sum;
}


double swm::shell::shareUnder(const plane& surface) const
{
    return areaWhere([&](const corner& c)
                     { return surface(c.place) - c.level; })
        / area_;
}


double swm::shell::areaOf(const triangle& t)
{
    const vec2 sideways = (t[2].level - t[0].level) * (t[1].place - t[0].place)
        - (t[1].level - t[0].level) * (t[2].place - t[0].place);
    return std::sqrt(planArea(t) * planArea(t) + dot(sideways, sideways) / 4);
}


double swm::shell::positiveShare(std::array<double, 3> values)
{
    std::sort(values.begin(), values.end());
    const auto [low, middle, high] = values;
    if (high <= 0 || low >= 0)
    {
        return high > 0 ? 1 : 0;
    }

    // The line of zeros cuts off one corner
    return middle <= 0 ? (high / (high - low)) * (high / (high - middle))
                       : 1 - (low / (low - high)) * (low / (low - middle));
}
