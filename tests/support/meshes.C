// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/meshes.H"

#include <algorithm>
#include <random>
#include <utility>

namespace swm::test
{
namespace
{

std::vector<double> lines(
    const double length, const int n, const double power = 1)
{
    std::vector<double> x(n + 1);
    for (int i = 0; i <= n; ++i)
    {
        x[i] = length * (double(i) / n + std::pow(double(i) / n, power)) / 2;
    }
    return x;
}

polygonMesh triangles(
    const vec2& size, const int nx, const int ny, const unsigned seed)
{
    polygonMesh mesh = gridMesh(lines(size.x, nx), lines(size.y, ny));

    std::mt19937 random(seed);
    std::uniform_real_distribution<double> shift(-0.2, 0.2);
    for (int p = 0; p < int(mesh.points.size()); ++p)
    {
        const int i = p % (nx + 1);
        const int j = p / (nx + 1);
        if (i % nx != 0 && j % ny != 0)
        {
            mesh.points[p] +=
                {shift(random) * size.x / nx, shift(random) * size.y / ny};
        }
    }

    for (std::vector<int> c : std::exchange(mesh.cells, {}))
    {
        std::rotate(c.begin(), c.begin() + int(random() % 2), c.end());
        mesh.cells.push_back({c[0], c[1], c[2]});
        mesh.cells.push_back({c[0], c[2], c[3]});
    }
    return mesh;
}

polygonMesh bricks(const vec2& size, const int nx, const int ny)
{
    polygonMesh mesh = gridMesh(lines(size.x, 2 * nx), lines(size.y, ny));
    const auto halves = std::exchange(mesh.cells, {});
    for (int i = 0; i < int(halves.size()); ++i)
    {
        const int column = i % (2 * nx);
        const std::vector<int>& c = halves[i];
        if (column == 0 || (column + i / (2 * nx)) % 2 == 0)
        {
            mesh.cells.push_back(c);
        }
        else
        {
            mesh.cells.back().insert(
                mesh.cells.back().begin() + 2, {c[1], c[2]});
        }
    }
    return mesh;
}

} // namespace


polygonMesh rectangle(
    const vec2& size,
    const int nx,
    const int ny,
    const cellShape shape,
    const unsigned seed)
{
    if (shape == cellShape::triangles)
    {
        return triangles(size, nx, ny, seed);
    }
    if (shape == cellShape::hexagons)
    {
        return bricks(size, nx, ny);
    }
    const double power = shape == cellShape::graded ? 2 : 1;
    return gridMesh(lines(size.x, nx, power), lines(size.y, ny, power));
}


polygonMesh refinedInMiddle(polygonMesh mesh, const vec2& times)
{
    const auto squeezed = [](const double x, const double size, const double by)
    {
        const double s = 2 * x / size - 1;
        const double cubic = s * s * s + (s - s * s * s) / by;
        return size * (cubic + 1) / 2;
    };
    const vec2 size = mesh.points.back();
    for (vec2& p : mesh.points)
    {
        p = {squeezed(p.x, size.x, times.x), squeezed(p.y, size.y, times.y)};
    }
    return mesh;
}


polygonMesh shuffled(polygonMesh mesh, const unsigned seed)
{
    std::shuffle(mesh.cells.begin(), mesh.cells.end(), std::mt19937(seed));
    return mesh;
}


vec2 rotated(const vec2& v, const double angle)
{
    return std::cos(angle) * v + std::sin(angle) * vec2{-v.y, v.x};
}


polygonMesh rotated(polygonMesh mesh, const double angle)
{
    for (vec2& p : mesh.points)
    {
        p = rotated(p, angle);
    }
    return mesh;
}


double areaOf(const polygonMesh& mesh, const int cell)
{
    const std::vector<int>& c = mesh.cells[cell];
    double area = 0;
    for (std::size_t i = 0; i < c.size(); ++i)
    {
        const vec2& p = mesh.points[c[i]];
        const vec2& next = mesh.points[c[(i + 1) % c.size()]];
        area += (p.x + next.x) * (next.y - p.y) / 2;
    }
    return area;
}

} // namespace swm::test
