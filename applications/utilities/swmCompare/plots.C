// SPDX-License-Identifier: GPL-3.0-or-later

#include "plots.H"
#include "files/commandLines/commandLine.H"
#include "errorTable.H"

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <unistd.h>

namespace swm
{
namespace
{

//- A gnuplot script of panels in a grid. The cases' names enter it only as
//  data, so nothing in them can be taken for a command.
class figure
{
public:
    figure(
        const results& found,
        const int nPanels,
        const int nColumns,
        const int panelHeight) :
        found_(found)
    {
        const int nRows = (nPanels + nColumns - 1) / nColumns;
        script << "set terminal pngcairo noenhanced font 'sans,10' size 1100,"
               << nRows * panelHeight
               << "\nset encoding utf8\nset grid lc '#dddddd'\nset border "
                  "3\nset tics nomirror\n$names << END\n";
        for (const caseResult& c : found.cases)
        {
            std::string name = c.name.substr(
                c.name.size() - std::min<std::size_t>(c.name.size(), 40));
            std::replace_if(
                name.begin(),
                name.end(),
                [](const unsigned char x) { return x < ' ' || x == '\\'; },
                ' ');
            script << ' ' << name << '\n';
        }
        script << "END\nset multiplot layout " << nRows << ',' << nColumns
               << '\n';
    }

    //- Fills what lies under a line, in all panels
    void addGround(const series& bed)
    {
        addData("$bed", bed);
        ground_ = "$bed using 1:2 with filledcurves x1 lc '#c9b79c' notitle";
    }

    //- A curve for each case. Only the first panel has a key.
    void panel(
        const std::string& title,
        const std::function<series(const caseResult&)>& curveOf,
        const char* style = "lines")
    {
        std::ostringstream curves;
        for (std::size_t i = 0; i < found_.cases.size(); ++i)
        {
            const series curve = curveOf(found_.cases[i]);
            if (std::all_of(
                    curve.y.begin(),
                    curve.y.end(),
                    [](const double y) { return std::isnan(y); }))
            {
                continue;
            }
            addData("$curve" + std::to_string(i), curve);
            curves << "$curve" << i << " using 1:2 with " << style << " lc '"
                   << colourOf(i) << "' lw " << (i == 0 ? 2.5 : 1.5)
                   << (i > 0 && i % 2 == 0 ? " dt 2" : "") << " title $names["
                   << i + 1 << "], ";
        }
        script << "set title '" << title << "'\n"
               << (curves.str().empty() ? "plot [0:1] [0:1] NaN title 'none'"
                                        : "plot " + curves.str() + ground_)
               << "\nunset key\n";
    }

    std::string png() const
    {
        std::string path =
            std::filesystem::temp_directory_path() / "swmPlot.XXXXXX";
        close(mkstemp(path.data()));
        setenv("SWM_PLOT", path.c_str(), 1);
        std::signal(SIGPIPE, SIG_IGN);

        const std::string text = script.str() + "unset multiplot\n";
        FILE* gnuplot = popen("gnuplot >\"$SWM_PLOT\" 2>/dev/null", "w");
        const bool drew = gnuplot
            && (std::fputs(text.c_str(), gnuplot), pclose(gnuplot) == 0);

        std::ifstream file(path, std::ios::binary);
        std::string bytes(std::istreambuf_iterator<char>(file), {});
        std::filesystem::remove(path);
        if (!drew)
        {
            fail("gnuplot could not draw the report. Install gnuplot 5.2 or "
                 "later, with its pngcairo terminal.");
        }
        return bytes;
    }

    std::ostringstream script;

private:
    void addData(const std::string& name, const series& curve)
    {
        script << name << " << END\n";
        for (std::size_t k = 0; k < curve.x.size(); ++k)
        {
            script << rounded(curve.x[k], 8) << ' ' << rounded(curve.y[k], 8)
                   << '\n';
        }
        script << "END\n";
    }

    const results& found_;
    std::string ground_;
};


std::string timeTitle(const results& found, const std::size_t i)
{
    return "t = " + rounded(found.cases[0].times[i].time, 6) + " s";
}

//- The stretch of the line on which the reference has any feature
std::string activeRange(const results& found)
{
    double first = HUGE_VAL;
    double last = -HUGE_VAL;
    for (const std::size_t i : found.drawnTimes)
    {
        const series& h = found.cases[0].times[i].depths;
        const auto [least, greatest] =
            std::minmax_element(h.y.begin(), h.y.end());
        for (std::size_t k = 0; k < h.x.size(); ++k)
        {
            first = std::abs(h.y[k] - h.y.front()) > 0.01 * (*greatest - *least)
                ? std::min(first, h.x[k])
                : first;
            last = std::abs(h.y[k] - h.y.back()) > 0.01 * (*greatest - *least)
                ? std::max(last, h.x[k])
                : last;
        }
    }

    const series& h = found.cases[0].times[found.drawnTimes[0]].depths;
    const double margin = 0.15 * (last - first);
    return last > first
        ? "set xrange [" + rounded(std::max(first - margin, h.x.front()), 9)
            + ':' + rounded(std::min(last + margin, h.x.back()), 9) + "]\n"
        : "";
}

//- sliceOf takes a case and a time's index
std::string plotSlices(
    const results& found,
    const std::function<series(const caseResult&, std::size_t)>& sliceOf,
    const std::string& label,
    const bool showsBed = false)
{
    figure f(found, int(found.drawnTimes.size()), 1, 270);
    f.script << (showsBed ? "" : activeRange(found))
             << "set xlabel 'distance along the line [m]'\nset ylabel '"
             << label << "'\n";
    if (showsBed)
    {
        f.addGround(found.cases[0].bed);
    }
    for (const std::size_t i : found.drawnTimes)
    {
        f.panel(
            timeTitle(found, i),
            [&](const caseResult& c) { return sliceOf(c, i); });
    }
    return f.png();
}


template<class Figure>
series history(
    const results& found, const caseResult& c, const Figure& figureOf)
{
    series curve;
    for (std::size_t i = found.firstCounted; i < c.times.size(); ++i)
    {
        curve.x.push_back(c.times[i].time);
        curve.y.push_back(figureOf(c.times[i]));
    }
    return curve;
}

} // namespace
} // namespace swm


std::string swm::colourOf(const std::size_t caseIndex)
{
    // Okabe and Ito's, which colour-blind readers can tell apart
    const std::array colours{
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#8c510a"};
    return caseIndex == 0 ? "#000000"
                          : colours[(caseIndex - 1) % colours.size()];
}


std::string swm::plotDepths(const results& found)
{
    if (!found.isBedFlat())
    {
        return plotSlices(
            found, std::mem_fn(&caseResult::surface), "level [m]", true);
    }
    return plotSlices(
        found,
        [](const caseResult& c, const std::size_t i)
        { return c.times[i].depths; },
        "h [m]");
}


std::string swm::plotVelocities(const results& found)
{
    return plotSlices(
        found,
        [](const caseResult& c, const std::size_t i)
        { return c.times[i].velocities; },
        "mean velocity [m/s]");
}


std::string swm::plotProfiles(const results& found, const std::size_t point)
{
    const int n = int(found.drawnTimes.size());
    figure f(found, n, n, 420);
    f.script << "set xlabel 'velocity along the line [m/s]'\nset ylabel "
                "'height [m]'\nset key top left reverse Left\n";
    for (const std::size_t i : found.drawnTimes)
    {
        f.panel(
            timeTitle(found, i),
            [&](const caseResult& c) { return c.times[i].profiles[point]; });
    }
    return f.png();
}


std::string swm::plotFronts(const results& found)
{
    figure f(found, 2, 2, 400);
    f.script << "set xlabel 'time [s]'\nset ylabel 'distance along the line "
                "[m]'\nset key top left reverse Left\n";
    for (const frontMethod method : {byLevel, byPaper})
    {
        const auto position = [method](const timeResult& t)
        { return t.frontPosition[method]; };
        f.panel(
            method == byLevel
                ? "Outermost crossing of h = " + rounded(found.level) + " m"
                : "Half height of the leading jump",
            [&](const caseResult& c) { return history(found, c, position); },
            "linespoints pt 7 ps 0.6");
    }
    return f.png();
}


std::string swm::plotErrors(const results& found)
{
    const std::array titles{
        "Depth [m]", "Mean velocity [m/s]", "Interior profile [m/s]"};
    figure f(found, nQuantities, nQuantities, 380);
    f.script << "set xlabel 'time [s]'\nset yrange [0:*]\nset offsets 0, 0, "
                "1e-12, 0\nset key top left reverse Left\n";
    for (int q = 0; q < nQuantities; ++q)
    {
        const auto error = [q](const timeResult& t)
        { return t.errors[q].L1(); };
        f.panel(
            titles[q],
            [&](const caseResult& c) { return history(found, c, error); },
            "linespoints pt 7 ps 0.6");
    }
    return f.png();
}


std::string swm::plotMaps(const results& found)
{
    double widest = 1e-12;
    for (std::size_t i = 1; i < found.cases.size(); ++i)
    {
        for (const double value : found.cases[i].map.values)
        {
            widest = std::fmax(widest, std::abs(value));
        }
    }

    const int n = int(found.cases.size());
    figure f(found, n, std::min(n, 3), 340);
    f.script << "unset grid\nset size ratio -1\nset autoscale xfix\nset "
                "autoscale yfix\n"
                "set palette defined (0 '#f7fbff', 1 '#6baed6', 2 '#08306b')\n";
    for (int i = 0; i < n; ++i)
    {
        const image& map = found.cases[i].map;
        f.script << "$map << END\n";
        for (std::size_t k = 0; k < map.values.size(); ++k)
        {
            f.script
                << (std::isnan(map.values[k]) ? "NaN" : rounded(map.values[k]))
                << ((k + 1) % map.width == 0 ? '\n' : ' ');
        }
        const std::string pixel = rounded(map.pixelSize, 12);
        f.script << "END\nset title $names[" << i + 1
                 << "]\nplot $map matrix using (" << rounded(map.corner.x, 12)
                 << " + $1*" << pixel << "):(" << rounded(map.corner.y, 12)
                 << " + $2*" << pixel << "):3 with image notitle\n"
                 << "set palette defined (0 '#b35806', 1 '#f7f7f7', 2 "
                    "'#542788')\nset cbrange ["
                 << -widest << ':' << widest << "]\n";
    }
    return f.png();
}
