// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/vof/vofCases.H"

#include <numeric>

namespace swm::test
{

madeUpVof::madeUpVof(
    polygonMesh section,
    const double slope,
    const sideTypes& sides,
    const std::string& name) :
    foamCase(name), mesh(std::move(section))
{
    writeRectangle(
        *this, mesh, sides, {{1, 0, slope}, {0, 0, 1}, {0, -1, 0}, -1, 0});
    writeControls();
    writeNumerics(*this / "system");
    writeGravity(*this / "", {0, 0, -gravity});

    const std::string file = "constant/transportProperties";
    set(file, "phases", "(water air)");
    set(file, "water", "{ transportModel Newtonian; nu 2e-6; rho 990; }");
    set(file, "air", "{ transportModel Newtonian; nu 1e-5; rho 1; }");
}


void madeUpVof::fill(
    const std::function<double(double x)>& depth,
    const scalarFunction& u,
    const conditions& patches,
    const std::string& time) const
{
    std::vector<double> alpha;
    std::vector<vec3> U;
    for (int cell = 0; cell < int(mesh.cells.size()); ++cell)
    {
        const vec2 x = mesh.centroid(cell);
        const std::vector<int>& corners = mesh.cells[cell];
        const double height = corners.size() == 4
            ? mesh.points[corners[2]].y - mesh.points[corners[0]].y
            : 1e-9;
        alpha.push_back(
            std::clamp(0.5 + (depth(x.x) - x.y) / height, 0.0, 1.0));
        U.push_back({alpha.back() > 0 ? u(x) : 99, 0, 0});
    }

    conditions velocity = patches;
    velocity.emplace("front", "type noSlip;");
    writeFieldFile(
        *this / time / "alpha.water", "[0 0 0 0 0 0 0]", alpha, patchText({}));
    writeFieldFile(*this / time / "U", velocityUnits, U, patchText(velocity));
}


void madeUpVof::condition(
    const std::string& field,
    const std::string& patch,
    const std::string& entries) const
{
    const std::filesystem::path file = *this / "0" / field;
    if (!exists(file))
    {
        writeFieldFile(
            file,
            "[0 0 0 0 0 0 0]",
            std::vector<double>(mesh.cells.size()),
            patchText({}));
    }
    std::string text = readText(file);
    writeTextFile(
        file, text.insert(text.rfind('}'), blockText(patch, entries + '\n')));
}


double twinCase::meanDepth(const std::string& time) const
{
    run("swmFoam");
    const std::vector<double> h = values(time + "/h");
    return std::accumulate(h.begin(), h.end(), 0.0) / double(h.size());
}


std::string runWith(
    const std::string& functions, const foamCase& c, const std::string& lines)
{
    const std::filesystem::path script = c / "../script";
    writeTextFile(
        script, ". \"$SWM_DIR/validation/" + functions + "\"\n" + lines + '\n');
    return c.run("cd .. && bash -e script");
}


realVof::realVof(const int nx, const int nz, const std::string& example)
{
    runWith(
        "vof/functions",
        *this,
        "makeVofCase " + example + " case " + std::to_string(nx) + ' '
            + std::to_string(nz));
}


void realVof::append(const std::string& file, const std::string& text) const
{
    writeTextFile(*this / file, readText(*this / file) + text);
}

} // namespace swm::test
