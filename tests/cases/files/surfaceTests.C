// SPDX-License-Identifier: GPL-3.0-or-later
//
// surfaceToSwm.

#include "cases/shallowCase.H"

#include <regex>

using namespace swm;
using namespace swm::test;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

namespace
{

using triangles = std::vector<std::array<vec3, 3>>;

double plane(const vec2& x)
{
    return 1 + 0.25 * x.x - 0.5 * x.y;
}

//- Two for each unit square of 4 by 3, but for that with its corner at a hole
triangles sheet(const scalarFunction& level, const vec2& hole = {-1, -1})
{
    triangles all;
    const polygonMesh grid = rectangle({4, 3}, 4, 3);
    for (const std::vector<int>& square : grid.cells)
    {
        const auto corner = [&](const int k)
        {
            const vec2& x = grid.points[square[k]];
            return vec3{x.x, x.y, level(x)};
        };
        if (length(grid.points[square[0]] - hole) > 0.1)
        {
            all.push_back({corner(0), corner(1), corner(2)});
            all.push_back({corner(0), corner(3), corner(2)});
        }
    }
    return all;
}

triangles operator+(triangles a, const triangles& b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

std::string corners(const std::array<vec3, 3>& t, const std::string& keyword)
{
    std::string text;
    for (const vec3& x : t)
    {
        text += keyword + foamText(x[0]) + ' ' + foamText(x[1]) + ' '
            + foamText(x[2]) + '\n';
    }
    return text;
}

std::string obj(const triangles& surface)
{
    std::string text = "# ground\nmtllib none.mtl\nvn 0 0 1\n";
    for (const auto& t : surface)
    {
        text += corners(t, "v ") + "f -3//1 -2//1 -1//1\n";
    }
    return text;
}

std::string stl(const triangles& surface)
{
    std::string text = "solid my ground\n";
    for (const auto& t : surface)
    {
        text += "facet normal 0 0 0\n outer loop\n" + corners(t, "  vertex ")
            + " endloop\nendfacet\n";
    }
    return text + "endsolid\n";
}

//- With the header that some programs write, as if it were text
std::string binaryStl(const triangles& surface)
{
    std::string bytes = "solid";
    bytes.resize(80, ' ');
    const auto append = [&](const auto value)
    { bytes.append(reinterpret_cast<const char*>(&value), sizeof(value)); };

    append(std::uint32_t(surface.size()));
    for (const auto& t : surface)
    {
        for (const vec3& x : {vec3{}, t[0], t[1], t[2]})
        {
            std::for_each(
                x.begin(), x.end(), [&](const double v) { append(float(v)); });
        }
        append(std::uint16_t(0));
    }
    return bytes;
}

std::string vtk(const triangles& surface)
{
    const int n = int(surface.size());
    std::string points;
    std::string faces;
    for (int i = 0; i < n; ++i)
    {
        points += corners(surface[i], "");
        faces += "3 " + foamText(3 * i) + ' ' + foamText(3 * i + 1) + ' '
            + foamText(3 * i + 2) + '\n';
    }
    return "# vtk DataFile Version 2.0\nground\nASCII\nDATASET "
           "POLYDATA\nPOINTS "
        + foamText(3 * n) + " double\n" + points + "POLYGONS " + foamText(n)
        + ' ' + foamText(4 * n) + '\n' + faces;
}

class Surface : public testing::Test
{
protected:
    outcome import(
        const std::string& bytes,
        const std::string& options = "",
        const std::string& file = "ground.obj") const
    {
        writeTextFile(c / file, bytes);
        return c.attempt("surfaceToSwm '" + file + "' " + options);
    }

    double errorFrom(const scalarFunction& level) const
    {
        c.setScalar("0/expected", level);
        return greatestDifference(c.scalars("0/zb"), c.scalars("0/expected"));
    }

    shallowCase c{rectangle({4, 3}, 7, 5, cellShape::triangles)};
};

} // namespace


TEST_F(Surface, EveryFormatAndWayOfSavingGivesTheSameBed)
{
    const triangles ground = sheet(plane);
    const auto fromWindows = [](const std::string& text) {
        return "\xEF\xBB\xBF"
            + std::regex_replace(text, std::regex("\n"), "\r\n");
    };

    for (const auto& [file, bytes] :
         {std::pair("a.obj", obj(ground)),
          {"my ground.OBJ", fromWindows(obj(ground))},
          {"a.stl", stl(ground)},
          {"b.STL", fromWindows(stl(ground))},
          {"c.stl", binaryStl(ground)},
          {"a.vtk", vtk(ground)},
          {"b.vtk", fromWindows(vtk(ground))}})
    {
        std::filesystem::remove(c / "0/zb");
        const outcome run = import(bytes, "", file);
        ASSERT_EQ(run.status, 0) << file << run.log;
        EXPECT_THAT(run.log, Not(HasSubstr("Warning"))) << file;
        EXPECT_LT(errorFrom(plane), 1e-12) << file;
    }
}

TEST_F(Surface, TrianglesBecomeCellsInTheirOrderAtMapCoordinates)
{
    triangles ground =
        sheet([](const vec2& x) { return std::max(x.x - 2, 0.0); });
    std::vector<double> levels;
    double volume = 0;
    for (auto& t : ground)
    {
        levels.push_back((t[0][2] + t[1][2] + t[2][2]) / 3);
        for (vec3& x : t)
        {
            x = {512345.678 + x[0], 5412345.678 + x[1], x[2]};
        }
        volume += 0.5;
    }
    ASSERT_EQ(import(stl(ground), "-mesh -overwrite", "a.stl").status, 0);
    EXPECT_LT(greatestDifference(c.values("0/zb"), levels), 1e-12);

    for (const std::string field : {"0/h", "0/Um"})
    {
        writeTextFile(
            c / field,
            std::regex_replace(
                readText(c / field),
                std::regex("internalField[^;]*;"),
                field == "0/h" ? "internalField uniform 1;"
                               : "internalField uniform (0 0 0);"));
    }
    c.addFunction("b", "type waterBalance;");
    c.run("rm 0/zb");
    c.solve();
    EXPECT_NEAR(c.rows("b/0/waterBalance.dat").front().at(1), volume, 1e-7);
}

TEST_F(Surface, SolidGivesItsTop)
{
    const outcome run = import(obj(sheet(uniform(-5.0)) + sheet(plane)));
    EXPECT_THAT(run.log, AllOf(HasSubstr("solid"), Not(HasSubstr("Warning"))));
    EXPECT_LT(errorFrom(plane), 1e-12);
}

TEST_F(Surface, UpIsAgainstGravity)
{
    const extrusion yUp{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}};
    triangles ground = sheet(plane);
    for (auto& t : ground)
    {
        for (vec3& x : t)
        {
            x = yUp.toSpace({x[0], x[1]}, x[2]);
        }
    }

    const shallowCase turned(rectangle({4, 3}, 4, 3), walls, yUp);
    writeTextFile(turned / "a.obj", obj(ground));
    turned.run("surfaceToSwm a.obj");
    EXPECT_NEAR(turned.scalars("0/zb")[6], plane(turned.centre(6)), 1e-12);
}

TEST_F(Surface, HolesOverhangsAndUncoveredCellsAreNamed)
{
    const std::string holed = obj(sheet(plane, {1, 1}));
    EXPECT_TRUE(isRefusal(import(holed), {"hole over", "-fill"}));
    EXPECT_TRUE(
        isRefusal(import(obj(sheet(plane, {0, 0}))), {"does not cover"}));
    EXPECT_FALSE(std::filesystem::exists(c / "0/zb"));

    EXPECT_THAT(import(holed, "-fill 9").log, HasSubstr("hole over"));
    EXPECT_THAT(c.scalars("0/zb"), testing::Contains(9));

    const std::string bridged =
        obj(sheet(plane) + triangles{{vec3{1, 1, 7}, {3, 1, 7}, {2, 2, 7}}});
    EXPECT_THAT(import(bridged, "-overwrite").log, HasSubstr("overhang"));
    EXPECT_THAT(c.scalars("0/zb"), testing::Contains(7));

    const std::string points = readText(c / "constant/polyMesh/points");
    EXPECT_TRUE(isRefusal(import(bridged, "-mesh -overwrite"), {"overhang"}));
    EXPECT_EQ(readText(c / "constant/polyMesh/points"), points);
    EXPECT_THAT(import(holed, "-mesh -overwrite").log, HasSubstr("1 hole"));
}

TEST_F(Surface, BrokenFilesAreRefusedAndNothingIsOverwritten)
{
    const triangles ground = sheet(plane);
    ASSERT_EQ(import(obj(ground)).status, 0);
    EXPECT_TRUE(isRefusal(import(obj(sheet(uniform(0.0)))), {"-overwrite"}));

    for (const auto& [file, bytes] :
         {std::pair("empty.obj", std::string()),
          {"index.obj", obj(ground) + "f 1 2 999\n"},
          {"nan.obj", obj(ground) + "v 1 nan 2\n"},
          {"cut.stl", stl(ground).substr(0, 1000)},
          {"cutBinary.stl", binaryStl(ground).substr(0, 1000)},
          {"cut.vtk", vtk(ground).substr(0, 400)},
          {"ground.dxf", obj(ground)}})
    {
        EXPECT_TRUE(isRefusal(import(bytes, "-overwrite", file), {file}));
    }
    EXPECT_LT(errorFrom(plane), 1e-12);
}
