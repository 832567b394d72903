package org.sirsim.series.internal.times;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a month's name, whole or cut to three letters or more, in many languages of Europe. Java knows these names, but only
 * in a large module that the packaged app leaves out.
 */
final class MonthNames {
    private static final Map<String, Integer> ENGLISH =
            startsOf("january february march april may june july august september october november december");

    /** A line for each language, and a second where a name changes after a day's number. The last two have short forms. */
    private static final Map<String, Integer> OTHERS = startsOf("""
            gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
            enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
            janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
            janvier février mars avril mai juin juillet août septembre octobre novembre décembre
            januar februar märz april mai juni juli august september oktober november dezember
            januari februari maart april mei juni juli augustus september oktober november december
            januari februari mars april maj juni juli augusti september oktober november december
            januar februar marts april maj juni juli august september oktober november december
            januar februar mars april mai juni juli august september oktober november desember
            tammikuu helmikuu maaliskuu huhtikuu toukokuu kesäkuu heinäkuu elokuu syyskuu lokakuu marraskuu joulukuu
            tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta
            styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
            stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia
            leden únor březen duben květen červen červenec srpen září říjen listopad prosinec
            ledna února března dubna května června července srpna září října listopadu prosince
            siječanj veljača ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac
            siječnja veljače ožujka travnja svibnja lipnja srpnja kolovoza rujna listopada studenoga prosinca
            ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
            január február március április május június július augusztus szeptember október november december
            ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
            январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь
            января февраля марта апреля мая июня июля августа сентября октября ноября декабря
            січень лютий березень квітень травень червень липень серпень вересень жовтень листопад грудень
            січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня
            jän feb mrz apr mai jun jul aug sep okt nov dez
            jan feb mrt apr mei jun jul aug sep okt nov dec
            """);

    private MonthNames() {}

    /** Returns a month's number, or 0 for a word that is none. A word that is a different month in two languages is none. */
    static int numberOf(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        String name = word.toLowerCase(Locale.ROOT);
        Integer english = ENGLISH.get(name);
        return english != null ? english : OTHERS.getOrDefault(name, 0);
    }

    private static Map<String, Integer> startsOf(String years) {
        Map<String, Integer> starts = new HashMap<>();
        String[] names = years.split("[ \n]", 0);
        for (int i = 0; i < names.length; i++) {
            for (int length = 3; length <= names[i].length(); length++) {
                starts.merge(names[i].substring(0, length), i % 12 + 1, (a, b) -> a.equals(b) ? a : 0);
            }
        }
        return starts;
    }
}
